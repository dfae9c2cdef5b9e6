topic: strength.punching
document: dstu-156
clause: "4.8.5.3"
evidence: secondary
title:
  uk: Продавлювання біля грані колони
  ru: Продавливание у грани колонны
  en: Punching at the column's face
breach:
  uk: Напруження біля грані колони перевищує міцність бетону на стиск.
  ru: Напряжение у грани колонны превышает прочность бетона на сжатие.
  en: The stress at the column's face exceeds the crushing limit.
kinds: [joint]
rows: uls
let:
  u_0:
    is: >-
      min(3 * d_joint, c_1 + c_2) if open_x and open_y else c_2 + min(3 * d_joint, 2 * c_1) if open_x
      else c_1 + min(3 * d_joint, 2 * c_2) if open_y else 2 * (c_1 + c_2)
    unit: mm
  v_Ed_0: {is: beta * F_j / (u_0 * d_joint), unit: MPa}
  v_Rd_max: {is: 0.5 * nu * f_cd, unit: MPa}
require: v_Ed_0 <= v_Rd_max
examples:
  - given: &joint {F_Ed: 600 kN, beta: 1.1449, c_x: 400, c_y: 400, round_column: false, d_x: 200, d_y: 200, f_ck: 30, f_cd: 20}
    expect: {v_Ed_0: 2.147, v_Rd_max: 5.28, status: pass}
  - {given: {<<: *joint, edge_x: 0, edge_y: 0}, expect: {u_0: 600, status: fail}}
