topic: detailing.cover
document: sp-63
clause: "10.3.2"
evidence: secondary
title:
  uk: Захисний шар поперечної арматури
  ru: Защитный слой поперечной арматуры
  en: Cover to the links
breach:
  uk: Захисний шар хомутів менший за потрібний.
  ru: Защитный слой хомутов меньше требуемого.
  en: The cover to the links is less than required.
applies: shape != "slab" and (has_links or not (without_links or may_omit_links))
let:
  c_min: {is: "max(c_table - c_less, dia_w, 10)", unit: mm}
needs: [links_described]
require: c_w >= c_min
assumes:
  - uk: Для хомутів, як для конструктивної арматури, захисний шар зменшено на 5 мм.
    ru: Для хомутов, как для конструктивной арматуры, защитный слой уменьшен на 5 мм.
    en: Links take the 5 mm less that the code allows for non-working bars.
examples:
  - {given: &link {kind: beam, shape: rectangle, has_links: true, environment: indoor, dia_w: 8, c_w: 15}, expect: {status: pass}}
  - {given: {<<: *link, environment: outdoor}, expect: {c_min: 25, status: fail}}
