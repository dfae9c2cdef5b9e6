# The concrete's plasticity in tension is not counted.
topic: crack.formation
document: dstu-156
clause: "4.1.1"
evidence: text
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
rows: sls
for_each: {face_sign: [1, -1]}
let:
  at_face: face_sign
  sigma_t: {is: "max(sigma_fp, sigma_fp(lasting=true), 0)", unit: MPa}
require: sigma_t <= f_ctk
pass_needs: [plate_forces_given]
examples:
  - given: &plate {is_plate: true, crack_category: 1, plate_loaded: true, f_ctk: 1.8, sigma_fp: 1.7}
    expect: {status: pass}
  - {given: {<<: *plate, sigma_fp: 1.9}, expect: {status: fail}}
