topic: deflection
document: dstu-156
clause: "5.4.1.3"
evidence: text
title:
  uk: Будівельний підйом
  ru: Строительный подъём
  en: Precamber
breach:
  uk: Будівельний підйом перевищує 1/250 прольоту.
  ru: Строительный подъём превышает 1/250 пролёта.
  en: The precamber exceeds 1/250 of the span.
kinds: [beam, slab]
applies: shape != "slab" and precamber > 0
let:
  f_u: {is: length / 250, unit: mm}
require: precamber <= f_u
examples:
  - {given: {shape: rectangle, length: 6000, precamber: 24}, expect: {status: pass}}
  - {given: {shape: rectangle, length: 6000, precamber: 25}, expect: {status: fail}}
