topic: strength.plate
document: diagram-manual
clause: "(5.23), (5.24)"
evidence: text
title:
  uk: Двовісний стиск бетону за посібником, для порівняння
  ru: Двухосное сжатие бетона по пособию, для сравнения
  en: Concrete in biaxial compression by the manual, for comparison
breach:
  uk: Без урахування арматури стиск перевищує міцність бетону за посібником.
  ru: Без учёта арматуры сжатие превышает прочность бетона по пособию.
  en: With the bars left out, the compression exceeds the strength that the manual gives the concrete.
kinds: [slab, wall]
applies: is_plate and show_manual and n_x <= 0 and n_y <= 0 and n_xy ** 2 <= n_x * n_y and n_minor < 0
decides: "false"  # the manual is not a code
rows: uls
let:
  mu_sigma: 1 - 2 * n_major / n_minor
  # As printed, though it falls below 1 in equal compression, where the manual's text promises a gain.
  gamma_b2d: 1 + 3 * f_ctd / f_cd * (1 - 0.8 * mu_sigma - 0.2 * mu_sigma ** 2 - 0.44 * (1 - mu_sigma) ** 2)
  sigma_b2: {is: -n_minor / h, unit: MPa}
  sigma_b2_ult: {is: gamma_b2d * gamma_c_p * f_cd, unit: MPa}
require: sigma_b2 <= sigma_b2_ult
examples:
  - given: &wall {is_plate: true, show_manual: true, h: 200, f_cd: 14.5, f_ctd: 1.05, gamma_c_p: 1, n_x: 0, n_y: -2850, n_xy: 0}
    expect: {gamma_b2d: 1, status: pass}
  - {given: {<<: *wall, n_x: -1425}, expect: {gamma_b2d: 1.1217, status: pass}}
  - {given: {<<: *wall, n_x: -2850}, expect: {gamma_b2d: 0.96524, status: fail}}
