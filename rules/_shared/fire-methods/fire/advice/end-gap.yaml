topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Зазор для подовження біля торця
  ru: Зазор для удлинения у торца
  en: Gap for expansion at the end
breach:
  uk: "Зазор до опори менший за 0,005 прольоту: подовжуючись, елемент розпиратиме опори."
  ru: "Зазор до опоры меньше 0,005 пролёта: удлиняясь, элемент будет распирать опоры."
  en: "The gap to the support is under 0.005 of the span: the expanding member will push its supports apart."
kinds: [beam, slab]
applies: given(end_gap)
require: end_gap >= 0.005 * length
examples:
  - given: &sound {end_gap: 30, length: 6000}
    expect: {status: pass}
  - {given: {<<: *sound, end_gap: 20}, expect: {status: advice}}
