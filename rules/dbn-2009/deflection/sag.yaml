topic: deflection
document: dstu-156
clause: "5.4.1.3, 5.4.3.1"
evidence: text
title:
  uk: Прогин від основного сполучення навантажень
  ru: Прогиб от основного сочетания нагрузок
  en: Deflection under the basic combination
breach:
  uk: Прогин перевищує 1/250 прольоту.
  ru: Прогиб превышает 1/250 пролёта.
  en: The deflection exceeds 1/250 of the span.
kinds: [beam, slab]
applies: bends_down
rows: sls
sides: vertical
let:
  f_u: {is: length / 250, unit: mm}
  holds: f_seen <= f_u
needs: [creep_given_if_prestressed, cracked_section_holds]
require: f_seen <= f_u
pass_needs: [creep_settled, curvature_in_range]
examples:
  - given: &beam {bends_down: true, P: 0, length: 6000, precamber: 0, creep: 2.5, station_cracked: false, deflection_from: 24}
    expect: {f_u: 24, status: pass}
  - {given: {<<: *beam, deflection_from: 25}, expect: {status: fail}}
  - {given: {<<: *beam, deflection_from: 50, precamber: 40}, expect: {f_seen: 26, status: fail}}
