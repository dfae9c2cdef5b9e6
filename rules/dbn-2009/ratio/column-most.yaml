topic: detailing.ratio
document: dstu-156
clause: "8.5.1.4"
evidence: secondary
title:
  uk: Найбільша площа арматури колони
  ru: Наибольшая площадь арматуры колонны
  en: Most steel in a column
breach:
  uk: Площа поздовжньої арматури колони перевищує найбільшу допустиму.
  ru: Площадь продольной арматуры колонны превышает наибольшую допустимую.
  en: The column's longitudinal steel exceeds the most permitted.
kinds: [column]
let:
  A_s_max: {is: 0.04 * A_c, unit: mm2}
require: A_s <= A_s_max
examples:
  - {given: {A_c: 160000, A_s: 4926}, expect: {A_s_max: 6400, status: pass}}
  - {given: {A_c: 160000, A_s: 6434}, expect: {status: fail}}
