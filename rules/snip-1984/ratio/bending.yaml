topic: detailing.ratio
document: snip-84
clause: "5.16, Table 38"
clause_recalled: true
evidence: secondary
title:
  uk: Найменша площа розтягнутої арматури
  ru: Наименьшая площадь растянутой арматуры
  en: Least tension steel
breach:
  uk: Розтягнутої арматури менше за 0,05 % робочого перерізу.
  ru: Растянутой арматуры меньше 0,05 % рабочего сечения.
  en: The tension steel is less than 0.05 % of b·h0.
kinds: [beam, slab, tie]
applies: shape != "slab" and (kind != "tie" or has_moment)
let:
  A_s_min: {is: 0.0005 * b_w * h_0, unit: mm2}
require: A_sl >= A_s_min
examples:
  - {given: &beam {shape: rectangle, kind: beam, b_w: 400, h_0: 360, A_sl: 78.5}, expect: {A_s_min: 72, status: pass}}
  - {given: {<<: *beam, A_sl: 71}, expect: {status: fail}}
