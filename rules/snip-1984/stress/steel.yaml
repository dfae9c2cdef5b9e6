topic: stress
document: snip-84
clause: "4.15"
clause_recalled: true
evidence: recalled
title:
  uk: Напруження арматури за нормативних навантажень
  ru: Напряжение арматуры при нормативных нагрузках
  en: Steel stress under service loads
breach:
  uk: Напруження арматури в тріщині перевищує Rs,ser.
  ru: Напряжение арматуры в трещине превышает Rs,ser.
  en: The steel stress at a crack exceeds Rs,ser.
applies: examined and (tension_bar or A_sl == 0)
rows: sls
sides: all
let:
  sigma_added:
    is: >-
      max(sigma_s, sigma_s(sustained=true)) if cracked
      else E_s_bar / E_b * max(uncracked_tension(N, My, Mz, E_b), 0)
    unit: MPa
needs: [no_profile_in_service]
require:
  - {that: sigma_sp_bar + sigma_added <= R_s_ser, when: not cracked or bars_in_crack}
  - {that: A_sl > 0, when: cracked and not bars_in_crack}
examples:
  - given: &bar {examined: true, tension_bar: true, cracked: true, has_profile: false, A_sl: 1257, sigma_sp_bar: 0, sigma_s: 258.9, f_yk_bar: 390}
    expect: {utilisation: 0.6638, status: pass}
  - {given: {<<: *bar, sigma_s: 415.3}, expect: {status: fail}}
  - {given: {<<: *bar, sigma_sp_bar: 550, f_yk_bar: 785}, expect: {status: fail}}
