topic: deflection
document: snip-loads
clause: "10"
clause_recalled: true
evidence: recalled
severity: advice
title:
  uk: Прогин від повного навантаження за відсутності інших вимог
  ru: Прогиб от полной нагрузки при отсутствии других требований
  en: Deflection under the whole load where nothing else limits it
breach:
  uk: Прогин від повного навантаження перевищує 1/150 прольоту або 1/75 вильоту консолі.
  ru: Прогиб от полной нагрузки превышает 1/150 пролёта или 1/75 вылета консоли.
  en: The deflection under the whole load exceeds 1/150 of the span, or 1/75 of a cantilever.
kinds: [beam, slab]
applies: not (given(deflection_limit) or brittle_finishes or has_profile) and bends_down
rows: sls
sides: all
require: f_total <= l_span / 150
examples:
  - given: &beam {bends_down: true, has_profile: false, brittle_finishes: false, support: simple, length: 6000, f_total: 39}
    expect: {status: pass}
  - {given: {<<: *beam, f_total: 41}, expect: {status: advice}}
