topic: detailing.spacing
document: dstu-156
clause: "8.3.1.3"
evidence: secondary
title:
  uk: Крок розподільної арматури плити
  ru: Шаг распределительной арматуры плиты
  en: Spacing of a slab's distribution bars
breach:
  uk: Крок розподільної арматури перевищує найбільший допустимий.
  ru: Шаг распределительной арматуры превышает наибольший допустимый.
  en: The distribution bars are further apart than permitted.
kinds: [slab]
applies: solid_slab
let:
  s_max: {is: "min(3 * h, 450)", unit: mm}
require: s_cross <= s_max
examples:
  - {given: {solid_slab: true, h: 200, s_cross: 450}, expect: {s_max: 450, status: pass}}
  - {given: {solid_slab: true, h: 100, s_cross: 350}, expect: {s_max: 300, status: fail}}
