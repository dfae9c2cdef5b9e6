topic: detailing.links
document: dstu-156
clause: "8.5.3.1"
evidence: secondary
title:
  uk: Діаметр хомутів колони
  ru: Диаметр хомутов колонны
  en: Diameter of column ties
breach:
  uk: Діаметр хомутів колони менший за допустимий.
  ru: Диаметр хомутов колонны меньше допустимого.
  en: The column's ties are thinner than permitted.
kinds: [column]
applies: has_links
let:
  dia_w_min: {is: "max(6, dia_max / 4)", unit: mm}
require: dia_w >= dia_w_min
examples:
  - {given: {has_links: true, dia_max: 20, dia_w: 6}, expect: {dia_w_min: 6, status: pass}}
  - {given: {has_links: true, dia_max: 28, dia_w: 6}, expect: {dia_w_min: 7, status: fail}}
