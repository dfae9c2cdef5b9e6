topic: strength.punching
document: sp-63
clause: "8.1.46–8.1.52"
evidence: secondary
title: {uk: Продавлювання, ru: Продавливание, en: Punching}
breach:
  uk: Плита не сприймає продавлювальної сили з моментами.
  ru: Плита не воспринимает продавливающей силы с моментами.
  en: The slab does not carry the punching force with its moments.
kinds: [joint]
applies: contour_exists
rows: uls
for_each: {to_edge_x: [0, 1], to_edge_y: [0, 1]}
let:
  open_x: to_edge_x
  open_y: to_edge_y
  # The rows within h_0/2 on either side of the contour.
  n_in: max(min(n_rows, ceil((h_0j - s_first) / s_r - 1e-9)), 0)
  n_round: u_j / s_j if not given(n_per_row) else min(n_per_row, u_j / s_j) if given(s_j) else n_per_row
  F_sw: {is: "0.8 * min(f_ywd_j, 300) * n_in * n_round * A_j1 if has_joint_links else 0", unit: kN}
  F_ult: {is: "F_b_ult + min(F_sw, F_b_ult) if F_sw >= 0.25 * F_b_ult else F_b_ult", unit: kN}
require: F_eq <= F_ult
pass_needs: [no_opening_near]
assumes:
  - uk: F — сила за вирахуванням відпору під пірамідою продавлювання; поперечну арматуру розставлено рівномірно вздовж контуру.
    ru: F — сила за вычетом отпора под пирамидой продавливания; поперечная арматура расставлена равномерно вдоль контура.
    en: F is net of any pressure under the punching pyramid; links are evenly spread along the contour.
examples:
  - given: &joint {F_Ed: 300 kN, M_jx: 10 kNm, M_jy: 20 kNm, c_x: 400, c_y: 400, round_column: false, d_x: 170, d_y: 160, R_bt: 1.05,
                   has_joint_links: true, f_ywd_j: 170, dia_j: 6, s_j: 50, s_first: 55, s_r: 55, n_rows: 5}
    expect: {u_j: 2260, F_b_ult: 391.5 kN, F_sw: 347.6 kN, utilisation: 0.5136, status: pass}
  - name: At an edge
    given: {<<: *joint, c_x: 250, c_y: 800, edge_y: 0, to_edge_y: 1, F_Ed: 600 kN, M_jx: 40 kNm, M_jy: -60 kNm}
    expect: {u_j: 2180, W_y: 342600, W_x: 394900, utilisation: 1.262, status: fail}
  - {given: {<<: *joint, round_column: true}, expect: {u_j: 1775, W_x: 250719, status: pass}}
  - {given: {<<: *joint, opening: 500, h: 200}, expect: {status: not_checked}}
