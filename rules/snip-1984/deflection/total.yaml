topic: deflection
document: snip-loads
clause: "Table 19"
clause_recalled: true
evidence: recalled
title:
  uk: Прогин за технологічними й конструктивними вимогами
  ru: Прогиб по технологическим и конструктивным требованиям
  en: Deflection for equipment and finishes
breach:
  uk: Прогин від повного навантаження перевищує граничний.
  ru: Прогиб от полной нагрузки превышает предельный.
  en: The deflection under the whole load exceeds the limit.
kinds: [beam, slab]
applies: (given(deflection_limit) or brittle_finishes or lintel) and bends_down
rows: sls
sides: all
let:
  lintel: given(use) and use == "lintel"
  f_code: {is: l_span / (200 if lintel else 150), unit: mm}
  f_u:
    is: >-
      f_code if not given(deflection_limit)
      else min(deflection_limit, f_code) if brittle_finishes or lintel else deflection_limit
    unit: mm
needs: [no_profile_in_service]
require: f_total <= f_u
assumes:
  - uk: Ураховано весь прогин, зокрема й той, що виник до влаштування перегородок, підлог чи обладнання.
    ru: Учтён весь прогиб, включая возникший до устройства перегородок, полов или оборудования.
    en: The whole deflection counts, including what came before the partitions, floors or equipment.
examples:
  - given: &beam {bends_down: true, has_profile: false, kind: beam, support: simple, loading: uniform, diagram_given: false, has_zones: false,
                  length: 6000, h: 600, P: 0, N: 0, brittle_finishes: true, cracked: true,
                  kappa_1: 3.142e-6, kappa_2: 2.096e-6, kappa_3: 3.965e-6, kappa_0_total: 1.9e-6}
    expect: {f_total: 18.79, f_u: 40, status: pass}
  - {given: {<<: *beam, deflection_limit: 18}, expect: {status: fail}}
  - {given: {<<: *beam, use: lintel}, expect: {f_u: 30, status: pass}}
