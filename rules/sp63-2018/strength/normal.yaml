topic: strength.normal
document: sp-63
clause: "8.1.20–8.1.30"
evidence: secondary
title:
  uk: Нормальний переріз за деформаційною моделлю
  ru: Нормальное сечение по деформационной модели
  en: Normal section by the deformation model
breach:
  uk: Несуча здатність нормального перерізу недостатня.
  ru: Несущая способность нормального сечения недостаточна.
  en: The normal section does not carry the design forces.
applies: reinforced and not compressed and (N_d != 0 or My_d != 0 or Mz_d != 0 or not sustained and (P > 0 or not has_moment))
decides: not by_limit_forces
rows: uls
sides: vertical
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  u: u_section
  holds: u <= 1
  M: {is: abs(My_d) if Mz_d == 0 else sqrt(My_d ** 2 + Mz_d ** 2), unit: kNm}
  M_ult: {is: M / u, unit: kNm}
  N_a: {is: abs(N_d), unit: kN}
  N_ult: {is: N_a / u, unit: kN}
needs: [enough_without_extras]
require:
  - {when: M > 0, that: M <= M_ult}
  - {when: M == 0 and N_d != 0, that: N_a <= N_ult}
  - {when: M == 0 and N_d == 0, that: u <= 1}  # prestress alone can break a section
pass_needs: [moments_given, support_moment_given, whole_flange_works]
examples:
  - given: &row {reinforced: true, has_profile: false, kind: beam, support: simple, N: 0, My: 30 kNm, Mz: 40 kNm, P: 0, h_f: 0,
                 has_moment: true, lacks_moment: false, gamma_b: 1, section_utilisation: 0.8}
    expect: {M_ult: 62.5 kNm, status: pass}
  - {given: {<<: *row, section_utilisation: 1.25}, expect: {M_ult: 40 kNm, status: fail}}
  - {given: {<<: *row, section_utilisation: 1.25, has_profile: true}, expect: {status: not_checked}}
  - given: {<<: *row, load: long_term, N_long: 0, My_long: 20 kNm, Mz_long: 0}
    expect: {gamma_b1: 0.9, M_ult: 25 kNm, status: pass}
