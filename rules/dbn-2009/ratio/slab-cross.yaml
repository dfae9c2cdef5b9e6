topic: detailing.ratio
document: dstu-156
clause: "8.3.1.2"
evidence: secondary
title:
  uk: Площа розподільної арматури плити
  ru: Площадь распределительной арматуры плиты
  en: Distribution steel of a one-way slab
breach:
  uk: Розподільної арматури менше ніж 20 % робочої.
  ru: Распределительной арматуры меньше 20 % рабочей.
  en: The distribution steel is less than 20 % of the main steel.
kinds: [slab]
applies: solid_slab
let:
  a_cross: {is: A_cross1 / s_cross, unit: mm2/m}
  a_cross_min: {is: 0.2 * A_sl / b_side, unit: mm2/m}
require: a_cross >= a_cross_min
examples:
  - given: &slab {solid_slab: true, A_sl: 565, b_side: 1000, dia_cross: 6, s_cross: 250}
    expect: {a_cross: 113.1 mm2/m, a_cross_min: 113 mm2/m, status: pass}
  - {given: {<<: *slab, s_cross: 300}, expect: {status: fail}}
