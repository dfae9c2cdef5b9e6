topic: strength.bearing
document: en-1992
clause: "6.7"
clause_recalled: true
evidence: recalled
title: {uk: Місцевий стиск, ru: Местное сжатие, en: Local bearing}
breach:
  uk: Бетон під площадкою не сприймає місцевого стиску.
  ru: Бетон под площадкой не воспринимает местного сжатия.
  en: The concrete under the loaded area does not carry the bearing force.
let:
  A_c0: {is: a_1 * a_2, unit: mm2}
  # √(A_c1/A_c0), for a spread area of the same shape and centre.
  k_spread:
    is: min(1 + 2 * edge_1 / a_1, 1 + 2 * edge_2 / a_2, 1 + h_loc / max(a_1, a_2), 3)
    default: "1"
    assumption:
      uk: Не задано edge1, edge2 або depth; розподілення тиску не враховано.
      ru: Не заданы edge1, edge2 или depth; распределение давления не учтено.
      en: One of edge1, edge2 and depth is not given; the pressure is not taken to spread.
  # A triangle of pressure peaks at twice its mean.
  psi:
    is: 1 if uniform_pressure else 0.5
    default: "0.5"
    assumption:
      uk: Не задано uniform; епюру тиску прийнято трикутною.
      ru: Не задано uniform; эпюра давления принята треугольной.
      en: The pressure is not said to be uniform (uniform), and is taken as triangular.
  F_Rdu: {is: psi * k_spread * f_cd * A_c0, unit: kN}
needs:
  - that: F_loc <= F_Rdu or not has_loc_meshes
    otherwise:
      uk: Без сіток бетон не сприймає сили, а правила для них у цьому наборі немає.
      ru: Без сеток бетон не воспринимает силы, а правила для них в этом наборе нет.
      en: Without its meshes the concrete does not carry the force, and this pack has no rule that counts them.
require: F_loc <= F_Rdu
assumes:
  - uk: Арматуру проти розколювання під площадкою не перевірено.
    ru: Арматура против раскалывания под площадкой не проверена.
    en: The steel against splitting under the loaded area is not checked.
examples:
  - given: &pad {F_loc: 2000 kN, a_1: 200, a_2: 300, edge_1: 500, edge_2: 150, h_loc: 600, uniform_pressure: true, f_cd: 17,
                 has_loc_meshes: false}
    expect: {k_spread: 2, F_Rdu: 2040 kN, status: pass}
  - {given: {<<: *pad, h_loc: 150}, expect: {k_spread: 1.5, status: fail}}
  - {given: {<<: *pad, edge_2: 900, h_loc: 2000, uniform_pressure: false}, expect: {F_Rdu: 1530 kN, status: fail}}
