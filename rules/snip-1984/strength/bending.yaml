topic: strength.normal
document: snip-84
clause: "3.15–3.17"
clause_recalled: true
evidence: secondary
title:
  uk: Згин за граничними зусиллями
  ru: Изгиб по предельным усилиям
  en: Bending by limit forces
breach:
  uk: Згинальний момент перевищує несучу здатність нормального перерізу.
  ru: Изгибающий момент превышает несущую способность нормального сечения.
  en: The bending moment exceeds what the normal section carries.
applies: limit_bending and M_side > 0
decides: limit_chosen
rows: uls
sides: vertical
let:
  M: {is: M_side, unit: kNm}
  M_1: {is: M_z if no_block else M_b, unit: kNm}
  # Compression bars that lie near the neutral axis may be left out.
  M_u: {is: "0 if N_s == 0 else max(M_1, M_1(N_sc=0)) if N_sc > 0 and x < 2 * a_sc else M_1", unit: kNm}
require: M <= M_u
pass_needs: [moments_given, support_moment_given]
examples:
  - name: The textbook's 250×600 beam, whose printed 323.4 kN·m leaves out γb2
    given: &beam {limit_bending: true, shape: rectangle, N: 0, My: 290 kNm, M_side: 290 kNm, lacks_moment: false,
                  has_moment: true, kind: beam, support: simple, R_b: 13.05, sigma_scu: 500, sigma_sR: 280,
                  N_s: 689.64 kN, N_eta: 0, N_sc: 0, h_01: 528, b_w: 250, h_f: 0}
    expect: {x: 211.4, xi_R: 0.6316, M_u: 291.2 kNm, status: pass}
  - {given: {<<: *beam, M_side: 300 kNm}, expect: {status: fail}}
  - name: Over-reinforced
    given: {<<: *beam, R_b: 8.5, sigma_scu: 400, sigma_sR: 365, N_s: 1348.7 kN}
    expect: {xi: 1.202, xi_R: 0.6188, M_u: 253.2 kNm, status: fail}
  - name: Steel with no plateau in a shallow zone works at η·R_s
    given: {<<: *beam, sigma_sR: 600, N_s: 200 kN, N_eta: 30 kN}
    expect: {x: 70.5, M_u: 113.33 kNm, status: fail}
