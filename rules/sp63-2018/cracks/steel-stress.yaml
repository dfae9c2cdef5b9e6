topic: stress
document: sp-63
clause: "8.2.16"
clause_recalled: true
evidence: secondary
title:
  uk: Напруження в арматурі за нормативних навантажень
  ru: Напряжение в арматуре при нормативных нагрузках
  en: Steel stress under service loads
breach:
  uk: Напруження в арматурі перевищує Rs,ser.
  ru: Напряжение в арматуре превышает Rs,ser.
  en: The stress in the steel exceeds Rs,ser.
applies: examined and A_s > 0
rows: sls
sides: all
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  # Uncracked, no bar is stretched more than the concrete's most stretched corner.
  sigma_bar:
    is: >-
      max(cracked_bar_stress(N_d, My_d, Mz_d, E_b_red) if cracked
      else sigma_sp_bar + E_s_bar / E_b * uncracked_tension(N_d, My_d, Mz_d, E_b), 0)
    unit: MPa
needs: [no_profile_in_service]
require: sigma_bar <= R_s_ser
pass_needs: [service_forces_given, service_hogging_given]
examples:
  - given: &beam {examined: true, A_s: 942, kind: tie, has_profile: false, cracked: true, N: 0, My: 98 kNm, Mz: 0, f_ck: 18.5,
                  cracked_bar_stress: 380, f_yk_bar: 390}
    expect: {status: pass}
  - {given: {<<: *beam, cracked_bar_stress: 400}, expect: {status: fail}}
