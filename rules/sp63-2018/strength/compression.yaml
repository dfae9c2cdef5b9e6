topic: strength.normal
document: sp-63
clause: "8.1.7, 8.1.15, 8.1.20–8.1.30"
evidence: secondary
title:
  uk: Стиск за деформаційною моделлю
  ru: Сжатие по деформационной модели
  en: Compression by the deformation model
breach:
  uk: Стиснутий елемент не сприймає зусиль з урахуванням випадкового ексцентриситету й прогину.
  ru: Сжатый элемент не воспринимает усилий с учётом случайного эксцентриситета и прогиба.
  en: With its accidental eccentricity and deflection, the compressed member does not carry the forces.
applies: reinforced and compressed
decides: not by_limit_forces
rows: uls
sides: vertical
# The accidental eccentricity acts in both planes at once, either way.
for_each: {load: [whole, long_term], sense_y: [1, -1], sense_z: [1, -1]}
let:
  sustained: load == "long_term"
  axis: '"y"'
  M_0: {is: My_d if axis == "y" else Mz_d, unit: kNm}
  M_ea: {is: (sense_y if axis == "y" else sense_z) * N_c * e_a, unit: kNm}
  M_eta: {is: eta * (M_0 + M_ea if determinate else M_ea if M_p <= N_c * e_a else M_0), unit: kNm}
  M_y: {is: M_eta(axis="y"), unit: kNm}
  M_z: {is: M_eta(axis="z"), unit: kNm}
  N_ult: {is: N_c / u_section, unit: kN}
  holds: stable_both_ways and N_c <= N_ult
needs: [enough_without_extras]
require:
  - {when: not stable_both_ways, that: N_c < N_cr_least}
  - {when: stable_both_ways, that: N_c <= N_ult}
pass_needs: [lengths_given, cantilever_length_doubled, moments_given, support_moment_given, whole_flange_works]
examples:
  - name: A 400×400 column of Doan Thi Quynh Mai's textbook, held sideways
    given: &column {reinforced: true, has_profile: false, has_meshes: false, has_spiral: false, kind: column, support: continuous,
                    lacks_moment: false, has_moment: true, length: 3600, l_0_y: 3600, l_0_z: 1500, h: 400, b: 400, h_f: 0,
                    i_y: 115.47, i_z: 115.47, A_c: 160000, A_s: 2946, I_sy: 77.79e6, y_p: 162.5, E_c: 30000, E_s: 200000, P: 0,
                    N: -750 kN, N_long: -562.5 kN, My: 220 kNm, My_long: 99 kNm, Mz: 0, gamma_b: 1, section_utilisation: 0.8}
    expect: {phi_L: 1.557, N_cr: 12840 kN, M_y: 233.6 kNm, M_z: 10 kNm, N_ult: 937.5 kN, status: pass}
  - {given: {<<: *column, sense_z: -1, section_utilisation: 1.1}, expect: {M_z: -10 kNm, status: fail}}
  - name: Past the critical force the magnifier would be negative
    given: {<<: *column, l_0_y: 16000}
    expect: {N_cr_least: 650 kN, status: fail}
