topic: crack.closure
document: snip-84
clause: "4.19"
clause_recalled: true
evidence: recalled
title:
  uk: Пружна робота арматури для закриття тріщин
  ru: Упругая работа арматуры для закрытия трещин
  en: Elastic steel, so that cracks can close
breach:
  uk: Напруження арматури перевищує 0,8 Rs,ser, і тріщини можуть не закритися.
  ru: Напряжение арматуры превышает 0,8 Rs,ser, и трещины могут не закрыться.
  en: The steel stress exceeds 0.8 Rs,ser, so cracks may not close.
applies: crack_class == 2 and examined and tension_bar and cracked and (is_tendon or P == 0)
rows: sls
sides: all
needs: [no_profile_in_service]
require: {that: sigma_sp_bar + sigma_s <= 0.8 * R_s_ser, unit: MPa}
examples:
  - given: &bar {crack_class: 2, examined: true, tension_bar: true, cracked: true, is_tendon: true, has_profile: false,
                 sigma_sp_bar: 480, sigma_s: 140, f_yk_bar: 785}
    expect: {utilisation: 0.9873, status: pass}
  - {given: {<<: *bar, sigma_s: 150}, expect: {status: fail}}
