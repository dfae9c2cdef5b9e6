topic: stress
document: dstu-156
clause: "5.2"
clause_recalled: true
evidence: recalled
title:
  uk: Напруження в арматурі плити або стіни
  ru: Напряжение в арматуре плиты или стены
  en: Steel stress of a plate in service
breach:
  uk: Напруження в арматурі перевищує межу.
  ru: Напряжение в арматуре превышает предел.
  en: The stress in the steel exceeds its limit.
kinds: [slab, wall]
applies: is_plate
rows: sls
let:
  sigma_share: plate_bar_share(plate_cracked, lasting, E_cr_p if any(plate_cracked) else E_p)
  u_s: 0 if plain_plate else max(sigma_share, sigma_share(lasting=true))
require: u_s <= 0.8
pass_needs: [plate_forces_given]
examples:
  - given: &plate {is_plate: true, plate_loaded: true, u_s: 0.7}
    expect: {status: pass}
  - {given: {<<: *plate, u_s: 0.9}, expect: {status: fail}}
