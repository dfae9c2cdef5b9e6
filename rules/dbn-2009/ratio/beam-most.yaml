topic: detailing.ratio
document: dstu-156
clause: "8.2.1.4"
evidence: secondary
title:
  uk: Найбільша площа арматури балки або плити
  ru: Наибольшая площадь арматуры балки или плиты
  en: Most steel in a beam or slab
breach:
  uk: Площа поздовжньої арматури перевищує найбільшу допустиму.
  ru: Площадь продольной арматуры превышает наибольшую допустимую.
  en: The longitudinal steel exceeds the most permitted.
kinds: [beam, slab]
applies: shape != "slab"
let:
  A_s_max: {is: 0.04 * A_c, unit: mm2}
# Tension and compression steel together, the stricter of the two readings in use.
require: A_s <= A_s_max
examples:
  - {given: {shape: rectangle, A_c: 180000, A_s: 7200}, expect: {A_s_max: 7200, status: pass}}
  - {given: {shape: rectangle, A_c: 180000, A_s: 7238}, expect: {status: fail}}
