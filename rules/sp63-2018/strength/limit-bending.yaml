topic: strength.normal
document: sp-63
clause: "8.1.8–8.1.13"
evidence: secondary
title:
  uk: Згин за граничними зусиллями
  ru: Изгиб по предельным усилиям
  en: Bending by limit forces
breach:
  uk: Згинальний момент перевищує несучу здатність нормального перерізу.
  ru: Изгибающий момент превышает несущую способность нормального сечения.
  en: The bending moment exceeds what the normal section carries.
applies: upright and limit_bending and M_d > 0
decides: limit_chosen or any(upright and limit_bending and flange_too_wide)
rows: uls
sides: all
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  M: {is: M_d, unit: kNm}
  M_ult: {is: M_bend, unit: kNm}
  holds: M <= M_ult
needs: [enough_without_extras]
require: M <= M_ult
pass_needs: [moments_given, support_moment_given]
examples:
  - name: Krakovsky's guide, example IV.B.4.1
    given: &beam {limit_bending: true, face: bottom, shape: rectangle, has_profile: false, N: 0, My: 200 kNm, M_side: 200 kNm, P: 0,
                  lacks_moment: false, has_moment: true, kind: beam, support: simple, R_b: 7.65, f_ck_cube: 15, eps_cu: 0.0035,
                  eps_s_el: 0.00175, N_s: 432.6 kN, N_sc: 0, a_sc: 0, h_01: 560, b_w: 300, h_f: 0}
    expect: {x: 188.5, xi_R: 0.5333, M_ult: 201.5 kNm, status: pass}
  - name: Its example IV.B.8.1, which passes in print because x is not capped
    given: {<<: *beam, shape: tee, M_side: 270 kNm, N_s: 687.05 kN, h_01: 540, b_w: 200, b_f: 400, h_f: 120, h: 600, length: 6000}
    expect: {xi: 0.6094, M_ult: 262.6 kNm, status: fail}
  - name: Tendons in a shallow zone work at 1.1·R_s
    given: {<<: *beam, N_s: 200 kN, N_sp: 200 kN}
    expect: {x: 95.86, M_ult: 112.66 kNm, status: fail}
