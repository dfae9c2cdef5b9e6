topic: strength.normal
document: en-1992
clause: "5.6.2(2)"
evidence: secondary
title:
  uk: Висота стиснутої зони в пластичному розрахунку
  ru: Высота сжатой зоны в пластическом расчёте
  en: Depth of the compressed zone in plastic analysis
breach:
  uk: Стиснута зона зависока для пластичного розрахунку; невелику частку перерозподілу можна задати числом.
  ru: Сжатая зона слишком высока для пластического расчёта; небольшую долю перераспределения можно задать числом.
  en: The compressed zone is too deep for plastic analysis; a small stated share of redistribution may still be allowed.
# The clause speaks of any section, and not only of the hinges.
applies: plastic_analysis and (at_hinge or M_side > 0 and A_sl > 0)
rows: uls
sides: vertical
let:
  xi_max: 0.15 if above_C50 else 0.25
needs: [hinge_has_bars]
require: xi_u <= xi_max
pass_needs: [hinge_bends, hinge_not_prestressed]
examples:
  - given: &hinge {collapse_factor: 1.1, at_hinge: true, f_ck_cube: 30, x_block: 110, d: 550, A_sl: 900,
                   N: 0, Mz: 0, f_cd: 17, A_c: 180000, symmetric: true, has_profile: false, P: 0}
    expect: {xi_u: 0.2, status: pass}
  - {given: {<<: *hinge, x_block: 143, at_hinge: false, M_side: 50 kNm}, expect: {xi_u: 0.26, status: fail}}
  - {given: {<<: *hinge, f_ck_cube: 67}, expect: {xi_max: 0.15, status: fail}}
