topic: detailing.anchorage
document: dstu-156
clause: "8.3.1.6"
evidence: secondary
title:
  uk: Верхня арматура на частково защемленому краї плити
  ru: Верхняя арматура на частично защемлённом крае плиты
  en: Top steel at a slab's partly fixed edge
breach:
  uk: Верхньої арматури на опорі замало, або вона закоротка для моменту від часткового защемлення.
  ru: Верхней арматуры на опоре недостаточно, или она слишком коротка для момента от частичного защемления.
  en: The top steel at the support is too little or too short for the moment from partial fixity.
kinds: [slab]
applies: hinged_end
let:
  l_top_min: {is: 0.2 * length, unit: mm}
require:
  - top_share >= 0.15
  - l_top >= l_top_min
examples:
  - {given: &slab {shape: rectangle, support: simple, length: 4000, top_share: 0.15, l_top: 800}, expect: {status: pass}}
  - {given: {<<: *slab, l_top: 700}, expect: {status: fail}}
  - {given: {<<: *slab, top_share: 0.1}, expect: {status: fail}}
