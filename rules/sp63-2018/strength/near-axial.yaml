topic: strength.normal
document: sp-63
clause: "8.1.16"
evidence: secondary
title:
  uk: Стиск із малим ексцентриситетом за таблицею φ
  ru: Сжатие с малым эксцентриситетом по таблице φ
  en: Compression with a small eccentricity, by the table of φ
kinds: [column]
applies: >-
  N_d < 0 and shape == "rectangle" and A_s > 0 and P == 0 and lengths_known and B_class >= 20 and B_class <= 80
  and l_0_y <= 20 * h and l_0_z <= 20 * b and e_0(axis="y") <= h / 30 and e_0(axis="z") <= b / 30
  and abs(total(A_bar * z_bar)) + abs(total(A_bar * y_bar)) <= A_s
# A short cut that the code permits. The general clauses decide.
decides: "false"
rows: uls
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  axis: '"y"'
  l_0_h: max(l_0_y / h, l_0_z / b, 6)
  phi: buckling("short" if not sustained else "B20-B55" if B_class <= 55 else "B60" if B_class <= 60 else "B80", l_0_h)
  N_sc_all: {is: total(R_sc * A_bar), unit: kN}
  N_ult: {is: phi * (R_b * A_c + N_sc_all), unit: kN}
require: N_c <= N_ult
examples:
  - name: The guide to SP 63, example 26
    given: &column {shape: rectangle, kind: column, support: continuous, A_s: 571.3, P: 0, length: 6000, l_0_y: 6000, l_0_z: 6000,
                    b: 400, h: 400, A_c: 160000, A_bar: 571.3, z_bar: 0, y_bar: 0, f_ck_cube: 25, R_b: 14.5, f_ycd_bar: 340,
                    N: -2190 kN, My: 0, Mz: 0}
    expect: {phi: 0.875, N_ult: 2200 kN, status: pass}
  - given: {<<: *column, load: long_term, N_long: -2000 kN, My_long: 0, Mz_long: 0, R_b: 13.05, f_ycd_long_bar: 340}
    expect: {phi: 0.83, N_ult: 1894.3 kN, status: fail}
