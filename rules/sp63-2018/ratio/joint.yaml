topic: detailing.ratio
document: sp-63
clause: "10.3.6"
evidence: secondary
title:
  uk: Найменша площа розтягнутої арматури плити над колоною
  ru: Наименьшая площадь растянутой арматуры плиты над колонной
  en: Least tension steel of a slab at a column
breach:
  uk: Розтягнутої арматури менше за 0,1 % від b·h0.
  ru: Растянутой арматуры меньше 0,1 % от b·h0.
  en: The tension steel is less than 0.1 % of b·h0.
kinds: [joint]
require:
  - a_sx >= 0.001 * d_x
  - a_sy >= 0.001 * d_y
examples:
  - {given: &slab {a_sx: 565 mm2/m, a_sy: 565 mm2/m, d_x: 170, d_y: 158}, expect: {status: pass}}
  - {given: {<<: *slab, a_sy: 141 mm2/m}, expect: {status: fail}}
