topic: deflection
document: dstu-deflections
clause: "4.6, Table 1"
evidence: secondary
title:
  uk: Прогин від повного навантаження
  ru: Прогиб от полной нагрузки
  en: Deflection under the whole load
breach:
  uk: Прогин від тривалих і короткочасних навантажень перевищує граничний.
  ru: Прогиб от длительных и кратковременных нагрузок превышает предельный.
  en: The deflection under long- and short-term loads exceeds its limit.
kinds: [beam, slab]
applies: bends_down
rows: sls
sides: vertical
let:
  f_u: {is: l_span / 200 if given(use) and use == "lintel" else l_span / 150, unit: mm}
  holds: f_total <= f_u
needs: [creep_given_if_prestressed, cracked_section_holds]
require: f_total <= f_u
pass_needs: [creep_settled, curvature_in_range]
examples:
  - given: &beam {bends_down: true, P: 0, support: simple, length: 3000, creep: 2.5, station_cracked: false, deflection_from: 18}
    expect: {f_u: 20, status: pass}
  - {given: {<<: *beam, use: lintel}, expect: {f_u: 15, status: fail}}
  - {given: {<<: *beam, support: cantilever, length: 1200}, expect: {f_u: 16, status: fail}}
