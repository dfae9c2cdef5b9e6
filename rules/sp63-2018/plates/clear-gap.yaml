topic: detailing.spacing
document: sp-63
clause: "10.3.5"
evidence: secondary
title:
  uk: Просвіт між стрижнями плити або стіни
  ru: Просвет между стержнями плиты или стены
  en: Clear gap between the bars of a plate
breach:
  uk: Просвіт між стрижнями менший за допустимий.
  ru: Просвет между стержнями меньше допустимого.
  en: The clear gap between bars is less than permitted.
kinds: [slab, wall]
applies: is_plate and plate_area(way, at_face) > 0
for_each: {bars_along: [x, y], face_sign: [1, -1]}
let:
  way: bars_along
  at_face: face_sign
  gap: {is: "plate_gap(way, at_face)", unit: mm}
  gap_min: {is: 'max(plate_dia(way, at_face), 50 if kind == "wall" and standing else 25 if at_face == 1 else 30)', unit: mm}
require: gap >= gap_min
examples:
  - given: &plate {is_plate: true, way: x, at_face: 1, plate_area: 1, plate_dia: 12, kind: slab, gap: 26}
    expect: {gap_min: 25, status: pass}
  - {given: {<<: *plate, gap: 24}, expect: {status: fail}}
