topic: detailing.links
document: dstu-156
clause: "8.4.3"
clause_recalled: true
evidence: recalled
title:
  uk: Крок і площа гілок уздовж контуру продавлювання
  ru: Шаг и площадь ветвей вдоль контура продавливания
  en: Spacing and area of legs along a punching perimeter
breach:
  uk: Гілки вздовж контуру стоять зарідко або їхня площа замала.
  ru: Ветви вдоль контура стоят слишком редко или их площадь слишком мала.
  en: The legs along a perimeter are too far apart or too thin.
kinds: [joint]
applies: has_joint_links
let:
  # With only their number, the legs are spread along the last perimeter within 2d of the column, and along the outermost.
  r_out: {is: s_first + (n_rows - 1) * s_r, unit: mm}
  r: {is: "min(r_out, s_first + floor(max(2 * d_joint - s_first, 0) / s_r + 1e-9) * s_r)", unit: mm}
  u_row:
    is: >-
      (pi * c_x if round_column else 2 * (c_x + c_y)) + 2 * pi * r if position == "interior"
      else c_x + c_y + edge_x + edge_y + pi * r / 2 if position == "corner"
      else 2 * (c_x + edge_x) + c_y + pi * r if given(edge_x) else 2 * (c_y + edge_y) + c_x + pi * r
    unit: mm
  s_leg: {is: s_j if given(s_j) or not given(n_per_row) else u_row / n_per_row, unit: mm}
  s_out: {is: s_leg(r=r_out), unit: mm}
  A_leg: {is: A_j1, unit: mm2}
  A_leg_min: {is: 0.08 * sqrt(f_ck) / f_ywk_j * s_r * s_out / 1.5, unit: mm2}
require:
  - s_leg <= 1.5 * d_joint
  - s_out <= 2 * d_joint
  - A_leg >= A_leg_min
examples:
  - given: &joint {has_joint_links: true, d_joint: 200, s_first: 80, s_r: 150, n_rows: 4, s_j: 300, dia_j: 8, f_ck: 22, f_ywk_j: 240}
    expect: {A_leg_min: 46.9, status: pass}
  - {given: {<<: *joint, dia_j: 6}, expect: {status: fail}}
  - given: {has_joint_links: true, d_joint: 200, s_first: 80, s_r: 150, n_rows: 4, n_per_row: 12, dia_j: 10, f_ck: 22, f_ywk_j: 500,
            position: interior, round_column: false, c_x: 400, c_y: 400}
    expect: {r: 380, s_leg: 332.3, s_out: 410.8, status: fail}
