topic: detailing.links
document: dstu-156
clause: "8.2.6.6"
evidence: secondary
title:
  uk: Крок хомутів уздовж балки
  ru: Шаг хомутов вдоль балки
  en: Link spacing along a beam
breach:
  uk: Крок хомутів перевищує найбільший допустимий.
  ru: Шаг хомутов превышает наибольший допустимый.
  en: The links are further apart than permitted.
applies: kind == "beam" and has_links and sets_depth
let:
  s_max: {is: 0.75 * d, unit: mm}
require: s_w <= s_max
examples:
  - {given: {kind: beam, has_links: true, A_sl: 900, d: 400, s_w: 300}, expect: {s_max: 300, status: pass}}
  - {given: {kind: beam, has_links: true, A_sl: 900, d: 360, s_w: 300}, expect: {s_max: 270, status: fail}}
