# The clause's short cut, read as 1 + φ. It lets the steel creep too, and so overstates the deflection of a cracked member.
topic: deflection
document: dstu-156
clause: "5.4.3.2"
evidence: text
title:
  uk: Прогин за спрощеним урахуванням повзучості
  ru: Прогиб при упрощённом учёте ползучести
  en: Deflection with the simplified allowance for creep
breach:
  uk: Якщо короткочасну кривизну помножити на 1 + φ, прогин перевищує 1/250 прольоту.
  ru: Если кратковременную кривизну умножить на 1 + φ, прогиб превышает 1/250 пролёта.
  en: With the short-term curvature multiplied by 1 + φ, the deflection exceeds 1/250 of the span.
kinds: [beam, slab]
applies: given(creep) and bends_down and P == 0
decides: "false"
rows: sls
sides: vertical
let:
  f_0: {is: deflection_from(kappa_k_load(whole_row=false)), unit: mm}
  f: {is: "max((1 + creep) * f_0 - min(precamber, length / 250), 0)", unit: mm}
  f_u: {is: length / 250, unit: mm}
needs: [cracked_section_holds]
require: f <= f_u
examples:
  - given: &beam {bends_down: true, P: 0, length: 6000, precamber: 0, creep: 2, station_cracked: false, deflection_from: 7}
    expect: {f: 21, status: pass}
  - {given: {<<: *beam, creep: 2.5}, expect: {f: 24.5, status: fail}}
