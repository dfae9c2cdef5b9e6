topic: detailing.ratio
document: sp-63
clause: "10.3.6"
evidence: secondary
title:
  uk: Найменша площа розтягнутої арматури
  ru: Наименьшая площадь растянутой арматуры
  en: Least tension steel
breach:
  uk: Розтягнутої арматури менше за 0,1 % від b·h0.
  ru: Растянутой арматуры меньше 0,1 % от b·h0.
  en: The tension steel is less than 0.1 % of b·h0.
kinds: [beam, slab, tie]
applies: shape not in ("slab", "circle", "ring") and (kind != "tie" or has_moment)
let:
  A_s_min: {is: 0.001 * b_w * h_0, unit: mm2}
require: A_sl >= A_s_min
examples:
  - {given: &beam {shape: rectangle, kind: beam, b_w: 300, d: 560, A_sl: 226}, expect: {A_s_min: 168, status: pass}}
  - {given: {<<: *beam, A_sl: 157}, expect: {status: fail}}
