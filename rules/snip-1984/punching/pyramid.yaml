topic: strength.punching
document: snip-84
clause: "3.42"
clause_recalled: true
evidence: recalled
title: {uk: Продавлювання, ru: Продавливание, en: Punching}
breach:
  uk: Плита не сприймає продавлювальної сили.
  ru: Плита не воспринимает продавливающей силы.
  en: The slab does not carry the punching force.
kinds: [joint]
applies: contour_exists
rows: uls
for_each: {to_edge_x: [0, 1], to_edge_y: [0, 1]}
let:
  open_x: to_edge_x
  open_y: to_edge_y
  n_row:
    is: n_per_row
    default: "0"
    assumption:
      uk: Кількість стрижнів у ряду не задано (joint.links.per_row), тож поперечну арматуру не враховано.
      ru: Число стержней в ряду не задано (joint.links.per_row), поэтому поперечная арматура не учтена.
      en: The legs in a row are not given (joint.links.per_row), so the links are not counted.
  n_in: max(min(n_rows, ceil((h_0j - s_first) / s_r)), 0)
  # Links count at no more than the strength of A-I, and only if they carry half as much as the concrete.
  F_sw: {is: "min(f_ywd_j, 175) * n_in * n_row * A_j1 if has_joint_links else 0", unit: kN}
  F_u: {is: "min(F_b + 0.8 * F_sw, 2 * F_b) if F_sw >= 0.5 * F_b else F_b", unit: kN}
require: F_Ed <= F_u
pass_needs: [punching_moments_small, no_opening_near]
examples:
  - given: &joint {F_Ed: 340 kN, M_jx: 0, M_jy: 0, c_x: 400, c_y: 400, round_column: false, d_x: 170, d_y: 160,
                   R_bt: 0.945, has_joint_links: false}
    expect: {u_m: 2260, F_u: 352.4 kN, status: pass}
  - {given: {<<: *joint, F_Ed: 360 kN}, expect: {status: fail}}
  - {given: {<<: *joint, M_jx: 20 kNm}, expect: {W_jx: 425633, F_eq: 393.1 kN, status: not_checked}}
  - {given: {<<: *joint, edge_x: 0, to_edge_x: 1}, expect: {u_m: 1530, status: fail}}
  - given: {<<: *joint, F_Ed: 500 kN, has_joint_links: true, f_ywd_j: 285, n_rows: 5, s_first: 55, s_r: 55, n_per_row: 20, dia_j: 8}
    expect: {n_in: 2, F_sw: 351.9 kN, F_u: 633.9 kN, status: pass}
