topic: stress
document: dstu-156
clause: "5.2"
clause_recalled: true
evidence: recalled
severity: advice
title:
  uk: Межа лінійної повзучості
  ru: Граница линейной ползучести
  en: Limit of linear creep
breach:
  uk: За такого тривалого напруження повзучість нелінійна; коефіцієнт повзучості (creep) має це враховувати.
  ru: При таком длительном напряжении ползучесть нелинейна; коэффициент ползучести (creep) должен это учитывать.
  en: Creep is not linear at this long-term stress; the creep coefficient (creep) should allow for it.
applies: shape != "slab"
rows: sls
let:
  whole_row: "false"
  sigma_c:
    is: >-
      max(uncracked_compression(N_k, My_k, Mz_k, E_ser),
      cracked_concrete_stress(N_k, My_k, Mz_k, E_ser) if sigma_ct > f_ct_ser else 0)
    unit: MPa
  sigma_lim: {is: 0.45 * f_ck_ser, unit: MPa}
require: sigma_c <= sigma_lim
examples:
  - given: &column {shape: rectangle, N_long: -1500 kN, My_long: 0, Mz_long: 0, E_ser: 32500, f_ctk: 1.8, f_ck: 22,
                    uncracked_tension: -9, uncracked_compression: 9}
    expect: {sigma_lim: 9.9, status: pass}
  - {given: {<<: *column, uncracked_compression: 10}, expect: {status: advice}}
