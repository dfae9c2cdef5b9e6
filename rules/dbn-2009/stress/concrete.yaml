topic: stress
document: dstu-156
clause: "5.2"
clause_recalled: true
evidence: recalled
title:
  uk: Напруження стиску в бетоні за дії хлоридів або морозу
  ru: Напряжения сжатия в бетоне при действии хлоридов или мороза
  en: Concrete stress where chlorides or frost act
breach:
  uk: Напруження стиску в бетоні перевищує допустиме; можливі поздовжні тріщини.
  ru: Напряжение сжатия в бетоне превышает допустимое; возможны продольные трещины.
  en: The compressive stress in the concrete exceeds its limit; longitudinal cracks may form.
applies: shape != "slab" and exposure in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3", "XF1", "XF2", "XF3", "XF4")
rows: sls
let:
  sigma_c:
    is: >-
      max(uncracked_compression(N, My, Mz, E_ser), cracked_concrete_stress(N, My, Mz, E_ser) if sigma_ct > f_ct_ser else 0)
    unit: MPa
  sigma_lim: {is: 0.6 * f_ck_ser, unit: MPa}
require: sigma_c <= sigma_lim
pass_needs: [service_forces_given]
examples:
  - given: &beam {shape: rectangle, exposure: XD1, N: 0, My: 150 kNm, Mz: 0, E_ser: 32500, f_ctk: 1.8, f_ck: 22,
                  uncracked_tension: 7, uncracked_compression: 8, cracked_concrete_stress: 13}
    expect: {sigma_lim: 13.2, status: pass}
  - {given: {<<: *beam, cracked_concrete_stress: 13.3}, expect: {status: fail}}
  - {given: {<<: *beam, exposure: XC4}, expect: {status: not_applicable}}
