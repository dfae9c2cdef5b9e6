topic: detailing.ratio
document: dstu-156
clause: "8.2.1.1, 8.3.1.1"
evidence: secondary
title:
  uk: Найменша площа розтягнутої арматури
  ru: Наименьшая площадь растянутой арматуры
  en: Least tension steel
breach:
  uk: Площа розтягнутої арматури менша за найменшу допустиму.
  ru: Площадь растянутой арматуры меньше наименьшей допустимой.
  en: The tension steel is less than the least permitted.
kinds: [beam, slab]
applies: shape != "slab"
let:
  A_s_min: {is: "max(0.26 * f_ctm_class / f_yk, 0.0013) * b_t * d", unit: mm2}
require: A_sl >= A_s_min
examples:
  - {given: {shape: rectangle, f_ctm_class: 2.6, f_yk: 400, b_t: 300, d: 550, A_sl: 308}, expect: {A_s_min: 278.85, status: pass}}
  - {given: {shape: rectangle, f_ctm_class: 1.9, f_yk: 500, b_t: 300, d: 550, A_sl: 157}, expect: {A_s_min: 214.5, status: fail}}
