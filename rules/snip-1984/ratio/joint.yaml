topic: detailing.ratio
document: snip-84
clause: "5.16, Table 38"
clause_recalled: true
evidence: secondary
title:
  uk: Найменша площа розтягнутої арматури плити над колоною
  ru: Наименьшая площадь растянутой арматуры плиты над колонной
  en: Least tension steel of a slab at a column
breach:
  uk: Розтягнутої арматури менше за 0,05 % робочого перерізу.
  ru: Растянутой арматуры меньше 0,05 % рабочего сечения.
  en: The tension steel is less than 0.05 % of b·h0.
kinds: [joint]
require:
  - a_sx >= 0.0005 * d_x
  - a_sy >= 0.0005 * d_y
examples:
  - {given: &slab {a_sx: 565 mm2/m, a_sy: 565 mm2/m, d_x: 170, d_y: 158}, expect: {status: pass}}
  - {given: {<<: *slab, a_sy: 70 mm2/m}, expect: {status: fail}}
