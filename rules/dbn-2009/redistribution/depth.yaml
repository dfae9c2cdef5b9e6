topic: strength.normal
document: en-1992
clause: "5.5(4)"
evidence: secondary
title:
  uk: Висота стиснутої зони за перерозподілу моментів
  ru: Высота сжатой зоны при перераспределении моментов
  en: Depth of the compressed zone against the share redistributed
breach:
  uk: Стиснута зона в шарнірі зависока для такої частки перерозподілу.
  ru: Сжатая зона в шарнире слишком высока для такой доли перераспределения.
  en: The compressed zone at the hinge is too deep for this share of redistribution.
applies: stated_hinge
rows: uls
sides: vertical
let:
  k_1: 0.54 if above_C50 else 0.44
  # The DBN has no εcu2. Its strain for the rectangular block is smaller, which is the safe side.
  k_2: 1.25 * (0.6 + 0.0014 / eps_cu3)
  delta_min: k_1 + k_2 * xi_u
needs: [hinge_has_bars]
require: delta_min <= delta_M
pass_needs: [hinge_bends, hinge_not_prestressed]
examples:
  - given: &hinge {stated_hinge: true, moment_shed: 20 %, f_ck_cube: 30, eps_cu3: 0.0035, x_block: 110, d: 550, A_sl: 900,
                   N: 0, Mz: 0, f_cd: 17, A_c: 180000, symmetric: true, has_profile: false, P: 0}
    expect: {delta_min: 0.69, status: pass}
  - {given: {<<: *hinge, x_block: 165}, expect: {delta_min: 0.815, status: fail}}
  - {given: {<<: *hinge, f_ck_cube: 75, eps_cu3: 0.0028}, expect: {delta_min: 0.815, status: fail}}
  - {given: {<<: *hinge, P: 300 kN}, expect: {status: not_checked}}
  - {given: {<<: *hinge, N: -200 kN}, expect: {status: not_checked}}
