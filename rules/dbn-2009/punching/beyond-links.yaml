topic: strength.punching
document: dstu-156
clause: "4.8.5.4"
evidence: secondary
title:
  uk: Продавлювання за межею поперечної арматури
  ru: Продавливание за границей поперечной арматуры
  en: Punching beyond the links
breach:
  uk: Поперечна арматура не доходить до периметра, де вистачає самого бетону.
  ru: Поперечная арматура не доходит до периметра, где достаточно одного бетона.
  en: The links stop too far inside the perimeter at which concrete alone is enough.
kinds: [joint]
applies: has_joint_links and v_Ed > v_Rd_c
rows: uls
let:
  u_out: {is: beta * F_j / (v_Rd_c * d_joint), unit: mm}
  u_reached: {is: u_1(reach=s_first + (n_rows - 1) * s_r + 1.5 * d_joint), unit: mm}
require: u_out <= u_reached
pass_needs: [no_opening_near]
assumes:
  - uk: Ряди поперечної арматури оточують колону з усіх боків, де є плита, разом із кутами.
    ru: Ряды поперечной арматуры окружают колонну со всех сторон, где есть плита, включая углы.
    en: The rows of links go all round the column, corners included, wherever there is slab.
examples:
  - given: &joint {has_joint_links: true, F_Ed: 600 kN, beta: 1.1449, v_Rd_c: 0.6923, c_x: 400, c_y: 400, round_column: false, d_x: 200,
                   d_y: 200, s_first: 80, s_r: 150, n_rows: 3}
    expect: {u_out: 4961.6, u_reached: 5872.6, status: pass}
  - {given: {<<: *joint, n_rows: 2}, expect: {u_reached: 4930, status: fail}}
