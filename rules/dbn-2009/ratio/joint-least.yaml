topic: detailing.ratio
document: dstu-156
clause: "8.3.1.1"
evidence: secondary
title:
  uk: Найменша площа арматури плити біля колони
  ru: Наименьшая площадь арматуры плиты у колонны
  en: Least tension steel of a slab at a column
breach:
  uk: Площа розтягнутої арматури плити менша за найменшу допустиму.
  ru: Площадь растянутой арматуры плиты меньше наименьшей допустимой.
  en: The slab's tension steel is less than the least permitted.
kinds: [joint]
for_each: {along: [x, y]}
let:
  a_s: {is: a_sx if along == "x" else a_sy, unit: mm2/m}
  a_s_min: {is: 'max(0.26 * f_ctm_class / smallest(f_yk_bar), 0.0013) * (d_x if along == "x" else d_y)', unit: mm2/m}
require: a_s >= a_s_min
examples:
  - {given: {f_ctm_class: 2.6, f_yk_bar: 500, d_x: 200, a_sx: 393 mm2/m}, expect: {a_s_min: 270.4 mm2/m, status: pass}}
  - {given: {along: y, f_ctm_class: 2.6, f_yk_bar: 500, d_y: 190, a_sy: 251 mm2/m}, expect: {a_s_min: 256.9 mm2/m, status: fail}}
