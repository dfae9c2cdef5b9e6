topic: strength.punching
document: sp-63
clause: "8.1.48"
evidence: secondary
title:
  uk: Продавлювання за межею поперечної арматури
  ru: Продавливание за границей поперечной арматуры
  en: Punching beyond the links
breach:
  uk: За останнім рядом поперечної арматури бетон не сприймає продавлювальної сили.
  ru: За последним рядом поперечной арматуры бетон не воспринимает продавливающей силы.
  en: Beyond the last row of links the concrete does not carry the punching force.
kinds: [joint]
applies: has_joint_links and contour_exists
rows: uls
for_each: {to_edge_x: [0, 1], to_edge_y: [0, 1]}
let:
  open_x: to_edge_x
  open_y: to_edge_y
  reach: {is: s_first + (n_rows - 1) * s_r, unit: mm}
require: F_eq <= F_b_ult
pass_needs: [no_opening_near]
assumes:
  - uk: Ряди поперечної арматури оточують колону з усіх боків, де є плита, разом із кутами.
    ru: Ряды поперечной арматуры окружают колонну со всех сторон, где есть плита, включая углы.
    en: The rows of links go all round the column, corners included, wherever there is slab.
examples:
  - given: &joint {F_Ed: 700 kN, M_jx: 0, M_jy: 0, c_x: 400, c_y: 400, round_column: false, d_x: 170, d_y: 160, R_bt: 1.05,
                   has_joint_links: true, n_rows: 5, s_first: 55, s_r: 55}
    expect: {u_j: 4460, F_b_ult: 772.7 kN, status: pass}
  - {given: {<<: *joint, n_rows: 3}, expect: {F_b_ult: 620.2 kN, status: fail}}
