topic: deflection
document: project
clause: "—"
evidence: text
title:
  uk: Прогин за заданою межею
  ru: Прогиб по заданному пределу
  en: Deflection against a stated limit
breach:
  uk: Прогин від повного навантаження перевищує заданий.
  ru: Прогиб от полной нагрузки превышает заданный.
  en: The deflection under the whole load exceeds the stated limit.
kinds: [beam, slab]
applies: given(deflection_limit) and bends_down
rows: sls
sides: all
let:
  f: {is: f_m, unit: mm}
  f_ult: {is: deflection_limit, unit: mm}
needs: [no_profile_in_service]
require: f <= f_ult
pass_needs: [bending_governs, whole_flange_is_stiff, steel_not_yielding]
examples:
  - given: &beam {bends_down: true, has_profile: false, cracked: false, support: simple, length: 6000, h: 500, h_f: 0, f_m: 14,
                  deflection_limit: 15}
    expect: {status: pass}
  - {given: {<<: *beam, f_m: 16}, expect: {status: fail}}
