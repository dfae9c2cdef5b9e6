topic: strength.normal
document: snip-84
clause: "3.28"
clause_recalled: true
evidence: recalled
title:
  uk: Нормальний переріз у загальному випадку (деформаційний метод)
  ru: Нормальное сечение в общем случае (деформационный метод)
  en: Normal section in the general case (deformation method)
breach:
  uk: Несуча здатність нормального перерізу недостатня.
  ru: Несущая способность нормального сечения недостаточна.
  en: The normal section does not carry the design forces.
applies: shape != "slab" and A_s > 0 and not compressed and not encased and (N != 0 or My != 0 or Mz != 0 or P > 0 or not has_moment)
decides: not (limit_chosen and (limit_bending or limit_y)) or bent_back and u > 1
rows: uls
sides: vertical
let:
  u: section_utilisation(N, My, Mz, gamma_b, steel_variant)
  M: {is: abs(My) if Mz == 0 else sqrt(My ** 2 + Mz ** 2), unit: kNm}
  M_u: {is: M / u, unit: kNm}
  N_a: {is: abs(N), unit: kN}
  N_u: {is: N_a / u, unit: kN}
needs: [enough_without_profile]
require:
  - {when: M > 0, that: M <= M_u}
  - {when: M == 0 and N != 0, that: N_a <= N_u}
  - {when: M == 0 and N == 0, that: u <= 1}  # prestress alone can break a section
pass_needs: [moments_given, support_moment_given, whole_flange_works]
assumes:
  - uk: СНиП не містить діаграм деформування; використано діаграми normcheck, підібрані до його прямокутної епюри й напружень в арматурі.
    ru: СНиП не содержит диаграмм деформирования; использованы диаграммы normcheck, подобранные к его прямоугольной эпюре и напряжениям в арматуре.
    en: The SNiP has no stress–strain laws; normcheck's own are used, drawn to follow its rectangular block and steel stresses.
examples:
  - given: &row {shape: circle, A_s: 2000, has_profile: false, kind: beam, support: simple, N: 0, My: 30 kNm, Mz: 40 kNm,
                 h_f: 0, has_moment: true, lacks_moment: false, gamma_b: 0.9, sigma_scu: 500, section_utilisation: 0.8}
    expect: {M_u: 62.5 kNm, status: pass}
  - {given: {<<: *row, section_utilisation: 1.25}, expect: {M_u: 40 kNm, status: fail}}
  - {given: {<<: *row, section_utilisation: 1.25, has_profile: true}, expect: {status: not_checked}}
  - given: {<<: *row, h_f: 40, h: 600, b_f: 1000, b_w: 200, length: 6000}
    expect: {c_f_u: 120, status: not_checked}
