topic: detailing.links
document: dstu-156
clause: "8.3.2"
clause_recalled: true
evidence: recalled
title:
  uk: Відстань між гілками поперечної арматури плити
  ru: Расстояние между ветвями поперечной арматуры плиты
  en: Spacing of link legs across a slab
breach:
  uk: Відстань між гілками поперек плити перевищує допустиму.
  ru: Расстояние между ветвями поперёк плиты превышает допустимое.
  en: The legs are further apart across the slab than permitted.
kinds: [slab]
applies: solid_slab and has_links and sets_depth
let:
  s_legs: {is: b_w / legs, unit: mm}
  s_max: {is: 1.5 * d, unit: mm}
require: s_legs <= s_max
examples:
  - {given: &slab {solid_slab: true, has_links: true, A_sl: 900, b_w: 1000, d: 170, legs: 4}, expect: {s_max: 255, status: pass}}
  - {given: {<<: *slab, legs: 3}, expect: {s_legs: 333.3, status: fail}}
