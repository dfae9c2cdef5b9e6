topic: crack.width
document: dstu-156
clause: "5.3.4"
evidence: text
title:
  uk: Ширина тривалих тріщин у плиті або стіні
  ru: Ширина продолжительного раскрытия трещин в плите или стене
  en: Long-term crack width in a plate
breach:
  uk: Тріщини в плиті або стіні ширші за допустимі.
  ru: Трещины в плите или стене шире допустимых.
  en: The cracks in the plate are wider than the limit.
kinds: [slab, wall]
applies: crack_examined
rows: sls
for_each: {face_sign: [1, -1], crack_order: [1, 2]}
let:
  at_face: face_sign
  crack_set: crack_order
  lasting: not basic_is_whole
  w_lim: {is: "min(crack_width(exposure), w_long_limit) if given(w_long_limit) else crack_width(exposure)", unit: mm}
needs: [plate_bars_at_the_crack]
require: w_p <= w_lim
pass_needs: [plate_forces_given, plate_steel_elastic]
examples:
  - given: &plate {crack_examined: true, plate_cracks: true, plate_loaded: true, plate_bar_share: 0.5, E_cr_p: 30000, a_n: 1,
      exposure: XC2, h_ef_p: 50, E_s: 200000, E_ser: 32000, f_ct_eff: 2.6, theta_n: 45 deg, s_r_x: 300, s_r_y: 300, eps_n: 0.001}
    expect: {w_p: 0.15002, status: pass}
  - {given: {<<: *plate, eps_n: 0.002}, expect: {status: fail}}
