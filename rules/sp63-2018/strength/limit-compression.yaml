topic: strength.normal
document: sp-63
clause: "8.1.14, 8.1.15"
evidence: secondary
title:
  uk: Позацентровий стиск за граничними зусиллями
  ru: Внецентренное сжатие по предельным усилиям
  en: Eccentric compression by limit forces
breach:
  uk: Стиснутий елемент не сприймає зусиль з урахуванням випадкового ексцентриситету й прогину.
  ru: Сжатый элемент не воспринимает усилий с учётом случайного эксцентриситета и прогиба.
  en: With its accidental eccentricity and deflection, the compressed member does not carry the forces.
# Each plane in turn. Under a small eccentricity the far face may be the weaker, so it is checked too.
applies: limit_compression and (upright or compressed) and M_d >= -N_c * h_side / 6
decides: limit_chosen
rows: uls
sides: all
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  e_1: {is: eta * e_0 if M_d >= 0 else e_a + M_d / N_c if determinate else eta * e_a if M_p <= N_c * e_a else M_d / N_c, unit: mm}
  e: {is: e_1 + y_s, unit: mm}
  # The far steel goes straight from R_s at x_R to its compressive strength, which (8.13) takes as R_s at x = h_0.
  x_deep: {is: (N_c + N_s * (1 + xi_R) / (1 - xi_R) - N_sc) / (R_b * b_w + 2 * N_s / (h_01 * (1 - xi_R))), unit: mm}
  N_s_far: {is: total(sigma_sc * A_bar if tension_bar else 0), unit: kN}
  x: {is: "max(x_1, 0) if x_1 <= x_R else max(x_deep, (N_c - N_sc - N_s_far) / (R_b * b_w))", unit: mm}
  N_max: {is: R_b * A_c + N_sc + N_s_far, unit: kN}
  crushed: x_1 > x_R and N_c > N_max
  Ne: {is: "max(N_c * e, 0)", unit: kNm}
  Ne_1: {is: "max(N_c * (e - z_s), 0)", unit: kNm}
  M_ult: {is: "M_b(x=min(x, h_01))", unit: kNm}
  holds: stable and not crushed and (Ne <= M_ult if x_1 > 0 else Ne_1 <= M_steel)
needs: [enough_without_extras]
require:
  - {when: not stable, that: N_c < N_cr}
  - {when: crushed, that: N_c <= N_max}
  - {when: stable and not crushed and x_1 > 0, that: Ne <= M_ult}
  - {when: stable and x_1 <= 0, that: Ne_1 <= M_steel}
pass_needs: [lengths_given, cantilever_length_doubled, moments_given, support_moment_given]
assumes:
  - uk: За граничними зусиллями використання — це відношення моментів відносно розтягнутої арматури; воно не пропорційне навантаженню.
    ru: По предельным усилиям использование — это отношение моментов относительно растянутой арматуры; оно не пропорционально нагрузке.
    en: By limit forces the utilisation is a ratio of moments about the tension steel, and is not proportional to the load.
examples:
  - name: Krakovsky's guide, example IV.G.6.1
    given: &column {limit_compression: true, face: bottom, shape: rectangle, has_profile: false, has_meshes: false, has_spiral: false,
                    kind: column, support: continuous, lacks_moment: false, has_moment: true, length: 3000, l_0_y: 1500, l_0_z: 1500,
                    h: 500, h_side: 500, y_c: 250, i_y: 144.34, A_c: 200000, N: -1700 kN, My: 382 kNm, M_side: 382 kNm, R_b: 17,
                    xi_R: 0.49339, N_s: 535.7 kN, N_sc: 492.6 kN, N_s_far: 492.6 kN, h_01: 460, a_sc: 40, b_w: 400, h_f: 0}
    expect: {x: 244.5, Ne: 739 kNm, M_ult: 768.4 kNm, status: pass}
  - {given: {<<: *column, My: 420 kNm, M_side: 420 kNm}, expect: {status: fail}}
  - {given: {<<: *column, N: -4500 kN}, expect: {N_max: 4385 kN, status: fail}}
