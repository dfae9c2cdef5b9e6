topic: strength.normal
document: sp-63
clause: "7.1.9"
evidence: secondary
title:
  uk: Стиснутий бетонний елемент без арматури
  ru: Сжатый бетонный элемент без арматуры
  en: Plain concrete in compression
breach:
  uk: Бетон без арматури не сприймає стискальної сили.
  ru: Бетон без арматуры не воспринимает сжимающей силы.
  en: The plain concrete does not carry the compression.
applies: shape == "rectangle" and A_s == 0 and N_d < 0
rows: uls
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  compressed: "true"
  axis: '"y"'
  # The share of the side that is centred on the force. A plane with no moment of its own is taken by itself.
  k_e: max(1 - 2 * eta * e_0 / h_p, 0) if stable else 0
  k_y: k_e(axis="y")
  k_z: k_e(axis="z")
  k_A: k_y * k_z if My_d != 0 and Mz_d != 0 else min(k_y, k_z)
  near_axial: lengths_known and max(l_0_y / h, l_0_z / b) <= 20 and e_0(axis="y") <= h / 30 and e_0(axis="z") <= b / 30
  phi: buckling_plain(max(l_0_y / h, l_0_z / b, 6))
  N_ult: {is: "(max(k_A, phi) if near_axial else k_A) * R_b * A_c", unit: kN}
  holds: N_c <= N_ult
needs: [enough_without_extras]
require: N_c <= N_ult
pass_needs: [lengths_given, cantilever_length_doubled, moments_given]
examples:
  - given: &pier {shape: rectangle, A_s: 0, has_profile: false, has_meshes: false, has_spiral: false, support: continuous,
                  lacks_moment: false, has_moment: true, length: 2000, l_0_y: 2000, l_0_z: 2000, b: 600, h: 600, i_y: 173.2,
                  i_z: 173.2, A_c: 360000, R_b: 7.65, N: -1800 kN, My: 180 kNm, Mz: 0}
    expect: {k_y: 0.6667, N_ult: 1836 kN, status: pass}
  - {given: {<<: *pier, Mz: 54 kNm}, expect: {N_ult: 1652.4 kN, status: fail}}
