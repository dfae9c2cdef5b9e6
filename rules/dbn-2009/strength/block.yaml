topic: strength.normal
document: dbn-98
clause: "3.1.6.2"
evidence: secondary
title:
  uk: Згин за прямокутною епюрою напружень
  ru: Изгиб по прямоугольной эпюре напряжений
  en: Bending by the rectangular block
breach:
  uk: Згинальний момент перевищує несучу здатність нормального перерізу.
  ru: Изгибающий момент превышает несущую способность нормального сечения.
  en: The bending moment exceeds what the normal section carries.
applies: block_applies and M_side > 0
decides: block_chosen
rows: uls
sides: vertical
let:
  M_Ed: {is: M_side, unit: kNm}
  holds: M_Ed <= M_Rd_block
needs: [enough_without_extras]
require: M_Ed <= M_Rd_block
pass_needs: [moments_given, support_moment_given]
examples:
  - name: 300×500 with 3Ø20, by hand
    given: &beam {block_applies: true, kind: beam, support: simple, has_profile: false, lacks_moment: false, has_moment: true, N: 0,
                  My: 160 kNm, M_side: 160 kNm, h_side: 500, y_c: 250, h_f: 0, x_block: 100.4, A_within: 24096, S_within: 967700,
                  f_cd: 17, eps_cu3: 0.003, A_bar: 942, depth_bar: 450, E_s_bar: 200000, sigma_sp_bar: 0, f_yd_bar: 434.8, f_ycd_bar: 434.8}
    expect: {M_Rd_block: 167.86 kNm, status: pass}
  - {given: {<<: *beam, M_side: 170 kNm}, expect: {status: fail}}
