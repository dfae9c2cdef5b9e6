topic: detailing.spacing
document: dstu-156
clause: "8.3.1.3"
evidence: secondary
title:
  uk: Крок робочої арматури плити
  ru: Шаг рабочей арматуры плиты
  en: Spacing of a slab's main bars
breach:
  uk: Крок робочої арматури плити перевищує найбільший допустимий.
  ru: Шаг рабочей арматуры плиты превышает наибольший допустимый.
  en: The slab's main bars are further apart than permitted.
kinds: [slab]
applies: solid_slab and A_sl > 0
let:
  s_max: {is: "min(3 * h, 400)", unit: mm}
require: s_main <= s_max
examples:
  - given: &slab {solid_slab: true, A_sl: 400, h: 200, s_t: 400, b_side: 1000, n_t: 3}
    expect: {s_max: 400, status: pass}
  - {given: {<<: *slab, h: 120}, expect: {s_max: 360, status: fail}}
  - {given: {<<: *slab, s_t: 100, n_t: 2}, expect: {s_main: 500, status: fail}}
