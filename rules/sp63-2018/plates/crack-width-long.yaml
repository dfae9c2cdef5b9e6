topic: crack.width
document: sp-63
clause: "8.1.59, 8.2.6, 8.2.15–8.2.18"
evidence: secondary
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
  a_long: {is: 1.4 * a_crc3_p if plate_cracks else 0, unit: mm}
needs: [plate_bars_at_the_crack]
require:
  - {when: not plain_plate, that: a_long <= a_long_ult}
  - {when: plain_plate, that: a_long == 0}
pass_needs: [plate_forces_given, plate_steel_elastic]
examples:
  - given: &plate {crack_examined: true, plain_plate: false, plate_cracks: true, plate_loaded: true, plate_bar_share: 0.5, E_cr_p: 30000, a_n: 1,
      a_long_ult: 0.3, phi_2p: 0.5, n_n: 0, psi_p: 0.7, y_tp: 100, dia_n: 12, eps_n: 0.001}
    expect: {a_long: 0.196, status: pass}
  - {given: {<<: *plate, eps_n: 0.002}, expect: {status: fail}}
