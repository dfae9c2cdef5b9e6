topic: detailing.anchorage
document: sp-63
clause: "10.3.33"
evidence: text
title:
  uk: Діаметр оправки для загинання
  ru: Диаметр оправки для загиба
  en: Mandrel diameter of bends
breach:
  uk: Стрижень загнуто надто круто.
  ru: Стержень загнут слишком круто.
  en: The bar is bent too tightly.
applies: has_anchorages and (given(mandrel) or given(end_an) and end_an == "bent")
let:
  dia_mandrel: {is: ((2.5 if dia_b < 20 else 4) if class_b == "A240" else 5 if dia_b < 20 else 8) * dia_b, unit: mm}
require: mandrel >= dia_mandrel
examples:
  - {given: &bar {has_anchorages: true, class_an: A500, dia_an: 18, mandrel: 90}, expect: {status: pass}}
  - {given: {<<: *bar, dia_an: 20, mandrel: 150}, expect: {dia_mandrel: 160, status: fail}}
  - {given: {<<: *bar, class_an: A240, dia_an: 20}, expect: {dia_mandrel: 80, status: pass}}
