topic: detailing.links
document: dstu-156
clause: "8.2.6.6"
evidence: secondary
title:
  uk: Крок хомутів уздовж прольоту
  ru: Шаг хомутов вдоль пролёта
  en: Link spacing along the span
breach:
  uk: Крок хомутів перевищує найбільший допустимий.
  ru: Шаг хомутов превышает наибольший допустимый.
  en: The links are further apart than permitted.
kinds: [beam, slab]
applies: has_links and sets_depth
let:
  s_max: {is: 0.75 * d, unit: mm}
require: s_w <= s_max
examples:
  - {given: {has_links: true, A_sl: 900, d: 400, s_w: 300}, expect: {s_max: 300, status: pass}}
  - {given: {has_links: true, A_sl: 900, d: 360, s_w: 300}, expect: {s_max: 270, status: fail}}
