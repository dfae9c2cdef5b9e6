topic: strength.normal
document: snip-84
clause: "3.24, 3.28"
clause_recalled: true
evidence: recalled
title:
  uk: Стиск у загальному випадку (деформаційний метод)
  ru: Сжатие в общем случае (деформационный метод)
  en: Compression in the general case (deformation method)
breach:
  uk: Стиснутий елемент не сприймає зусиль з урахуванням випадкового ексцентриситету й прогину.
  ru: Сжатый элемент не воспринимает усилий с учётом случайного эксцентриситета и прогиба.
  en: With its accidental eccentricity and deflection, the compressed member does not carry the forces.
applies: shape != "slab" and A_s > 0 and compressed and not encased
decides: (not (limit_chosen and (limit_y if plane == "y" else limit_z)) or bent_back and u > 1) and not by_core
rows: uls
sides: vertical
# The accidental eccentricity acts in one plane at a time, either way.
for_each: {plane: [y, z], sense: [1, -1]}
let:
  axis: '"y"'
  M_0: {is: My if axis == "y" else Mz, unit: kNm}
  M_a: {is: M_0 + sense * N_c * e_a if determinate else sense * N_c * e_a if M_p <= N_c * e_a else M_0, unit: kNm}
  M_eta: {is: eta * (M_a if plane == axis else M_0), unit: kNm}
  M_y: {is: M_eta(axis="y"), unit: kNm}
  M_z: {is: M_eta(axis="z"), unit: kNm}
  holds: stable(axis="y") and stable(axis="z")
  N_cr_p: {is: N_cr(axis=plane), unit: kN}
  u: section_utilisation(N, M_y, M_z, gamma_b, steel_variant) if holds else 2
  N_u: {is: N_c / u, unit: kN}
needs: [enough_without_profile]
require:
  - {when: not stable(axis=plane), that: N_c < N_cr_p}
  - {when: holds, that: N_c <= N_u}
pass_needs: [lengths_given, cantilever_length_doubled, moments_given, support_moment_given, whole_flange_works]
assumes:
  - uk: СНиП не містить діаграм деформування; використано діаграми normcheck, підібрані до його прямокутної епюри й напружень в арматурі.
    ru: СНиП не содержит диаграмм деформирования; использованы диаграммы normcheck, подобранные к его прямоугольной эпюре и напряжениям в арматуре.
    en: The SNiP has no stress–strain laws; normcheck's own are used, drawn to follow its rectangular block and steel stresses.
examples:
  - name: Slender about y only
    given: &column {shape: rectangle, A_s: 1964, has_profile: false, kind: column, compressed: true, lengths_known: true,
                    lacks_moment: false, has_moment: true, support: continuous, length: 4800, l_0_y: 4800, l_0_z: 1500,
                    h: 500, b: 400, h_f: 0, i_y: 144.34, i_z: 115.47, A_c: 200000, I_sy: 86.61e6, y_p: 210, E_b: 24000,
                    E_s: 200000, N: -800 kN, N_long: -800 kN, My: 200 kNm, My_long: 200 kNm, Mz: 5 kNm, R_b: 10.35,
                    gamma_b: 0.9, sigma_scu: 500, section_utilisation: 0.8}
    expect: {M_y: 220.1 kNm, M_z: 5 kNm, N_u: 1000 kN, status: pass}
  - {given: {<<: *column, plane: z, sense: -1, section_utilisation: 1.1}, expect: {M_z: -10.667 kNm, status: fail}}
  - {given: {<<: *column, l_0_y: 16000}, expect: {N_cr_p: 787.2 kN, status: fail}}
