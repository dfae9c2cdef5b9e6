topic: strength.plate
document: sp-63
clause: "8.1.15"
evidence: secondary
title:
  uk: Стійкість стиснутої стіни або плити
  ru: Устойчивость сжатой стены или плиты
  en: Stability of a compressed plate
breach:
  uk: Стискальне зусилля досягає критичного.
  ru: Сжимающее усилие достигает критического.
  en: The compression reaches the critical force.
kinds: [slab, wall]
applies: is_plate and slender_p
rows: uls
for_each: {long_part: [false, true], bars_along: [x, y]}
let:
  lasting: long_part
  way: bars_along
require: n_c < n_cr
examples:
  - given: &plate {is_plate: true, slender_p: true, plain_plate: true, h: 200, E_b: 30000, phi_Lp: 2, e_0w: 10, l_0p: 6000, n_c: 900}
    expect: {n_cr: 913.9, status: pass}
  - {given: {<<: *plate, n_c: 920}, expect: {status: fail}}
