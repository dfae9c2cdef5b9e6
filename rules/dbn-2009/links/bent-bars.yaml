topic: detailing.links
document: dstu-156
clause: "8.2.6, 8.3.2"
clause_recalled: true
evidence: recalled
title:
  uk: Крок відігнутих стрижнів
  ru: Шаг отогнутых стержней
  en: Spacing of bent-up bars
breach:
  uk: Крок відігнутих стрижнів перевищує найбільший допустимий.
  ru: Шаг отогнутых стержней превышает наибольший допустимый.
  en: The bent-up bars are further apart than permitted.
kinds: [beam, slab]
applies: has_bent_bars and sets_depth
let:
  s_max: {is: d if kind == "slab" else 0.6 * d * (1 + 1 / tan(alpha_inc)), unit: mm}
require: s_inc <= s_max
examples:
  - {given: &beam {kind: beam, has_bent_bars: true, A_sl: 900, d: 500, alpha_inc: 45 deg, s_inc: 550}, expect: {s_max: 600, status: pass}}
  - {given: {<<: *beam, alpha_inc: 60 deg}, expect: {s_max: 473.2, status: fail}}
