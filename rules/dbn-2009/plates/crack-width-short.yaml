topic: crack.width
document: project
clause: "—"
evidence: text
title:
  uk: Ширина нетривалих тріщин у плиті або стіні
  ru: Ширина непродолжительного раскрытия трещин в плите или стене
  en: Short-term crack width in a plate
breach:
  uk: Тріщини в плиті або стіні ширші за допустимі.
  ru: Трещины в плите или стене шире допустимых.
  en: The cracks in the plate are wider than the limit.
kinds: [slab, wall]
applies: is_plate and (crack_category == 2 or given(w_short_limit)) and crack_examined
rows: sls
for_each: {face_sign: [1, -1], crack_order: [1, 2]}
let:
  at_face: face_sign
  crack_set: crack_order
  w_short: {is: "max(w_p(k_t=0.6), w_p(lasting=true))", unit: mm}
  w_lim: {is: w_short_limit if given(w_short_limit) else crack_width(exposure), unit: mm}
needs: [plate_bars_at_the_crack]
require: w_short <= w_lim
pass_needs: [plate_forces_given, plate_steel_elastic]
examples:
  - given: &plate {crack_examined: true, plate_cracks: true, plate_loaded: true, plate_bar_share: 0.5, E_cr_p: 30000, a_n: 1,
      is_plate: true, w_short_limit: 0.3, w_short: 0.25}
    expect: {status: pass}
  - {given: {<<: *plate, w_short: 0.35}, expect: {status: fail}}
