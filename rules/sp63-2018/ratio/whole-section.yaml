topic: detailing.ratio
document: sp-63
clause: "10.3.6"
evidence: secondary
title:
  uk: Найменша площа арматури розтягнутих і круглих елементів
  ru: Наименьшая площадь арматуры растянутых и круглых элементов
  en: Least steel in ties and round members
breach:
  uk: Арматури менше за 0,2 % площі перерізу.
  ru: Арматуры меньше 0,2 % площади сечения.
  en: The steel is less than 0.2 % of the section.
kinds: [beam, tie]
applies: shape in ("circle", "ring") or kind == "tie" and shape != "slab"
let:
  A_s_min: {is: 0.002 * A_c, unit: mm2}
require: A_s >= A_s_min
examples:
  - {given: &tie {shape: rectangle, kind: tie, A_c: 150000, A_s: 314}, expect: {status: pass}}
  - {given: {<<: *tie, A_s: 201}, expect: {status: fail}}
