topic: crack.formation
document: sp-63
clause: "8.1.59, 8.2.3, 8.2.11–8.2.13"
evidence: secondary
title:
  uk: Утворення тріщин у плиті або стіні
  ru: Образование трещин в плите или стене
  en: Formation of cracks in a plate
breach:
  uk: Тріщини утворюються, а тут вони недопустимі.
  ru: Трещины образуются, а здесь они не допускаются.
  en: Cracks form, and none are allowed here.
kinds: [slab, wall]
applies: is_plate and crack_category == 1
rows: uls
for_each: {face_sign: [1, -1], long_part: [false, true]}
let:
  at_face: face_sign
  lasting: long_part
  sigma_t: {is: "max(sigma_fp, 0)", unit: MPa}
require: sigma_t <= f_crc_p
pass_needs: [plate_forces_given]
examples:
  - given: &plate {is_plate: true, crack_category: 1, plate_loaded: true, R_bt_ser: 1.55, sigma_mean: 0, sigma_fp: 2}
    expect: {f_crc_p: 2.015, status: pass}
  - {given: {<<: *plate, sigma_fp: 2.1}, expect: {status: fail}}
