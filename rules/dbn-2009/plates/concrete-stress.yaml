topic: stress
document: dstu-156
clause: "5.2"
clause_recalled: true
evidence: recalled
title:
  uk: Напруження в бетоні плити за дії хлоридів або морозу
  ru: Напряжение в бетоне плиты при действии хлоридов или мороза
  en: Concrete stress of a plate where chlorides or frost act
breach:
  uk: Стиск бетону перевищує межу.
  ru: Сжатие бетона превышает предел.
  en: The compressive stress in the concrete exceeds its limit.
kinds: [slab, wall]
applies: is_plate and exposure in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3", "XF1", "XF2", "XF3", "XF4")
rows: sls
let:
  sigma_c:
    is: >-
      max(-sigma_fp(at_face=1, crack_set=2), -sigma_fp(at_face=-1, crack_set=2),
      plate_cracked_compression(false, E_cr_p) if plate_cracked else 0)
    unit: MPa
  sigma_lim: {is: 0.6 * f_ck_ser, unit: MPa}
require: sigma_c <= sigma_lim
pass_needs: [plate_forces_given]
examples:
  - given: &plate {is_plate: true, exposure: XD1, plate_loaded: true, f_ck_ser: 22, sigma_c: 13}
    expect: {sigma_lim: 13.2, status: pass}
  - {given: {<<: *plate, sigma_c: 14}, expect: {status: fail}}
