topic: deflection
document: dstu-156
clause: "5.4.1.4"
evidence: text
title:
  uk: Прогин після влаштування перегородок і оздоблення
  ru: Прогиб после устройства перегородок и отделки
  en: Deflection after partitions and finishes are in place
breach:
  uk: Прогин після завершення будівництва перевищує 1/500 прольоту.
  ru: Прогиб после завершения строительства превышает 1/500 пролёта.
  en: The deflection after construction exceeds 1/500 of the span.
kinds: [beam, slab]
applies: brittle_finishes and bends_down
rows: sls
sides: vertical
let:
  # The finishes meet a member that is already cambered by its prestress.
  kappa_0: {is: "kappa_el(M_k=0, N_k=0) if P > 0 else 0", unit: 1/km}
  f_after: {is: deflection_from(kappa_basic - kappa_0), unit: mm}
  f_u: {is: length / 500, unit: mm}
  holds: f_after <= f_u
needs: [creep_given_if_prestressed, cracked_section_holds]
require: f_after <= f_u
pass_needs: [creep_settled, curvature_in_range]
assumes:
  - uk: Послідовність будівництва невідома, тому весь прогин від навантаження віднесено до часу після його завершення.
    ru: Последовательность строительства неизвестна, поэтому весь прогиб от нагрузки отнесён ко времени после его завершения.
    en: The order of construction is not known, so all the deflection from load counts as coming after it.
examples:
  - given: &beam {brittle_finishes: true, bends_down: true, P: 0, length: 6000, creep: 2.5, station_cracked: false, deflection_from: 12}
    expect: {f_u: 12, status: pass}
  - {given: {<<: *beam, deflection_from: 13}, expect: {status: fail}}
