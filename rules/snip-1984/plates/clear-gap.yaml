topic: detailing.spacing
document: snip-84
clause: "5.12"
clause_recalled: true
evidence: recalled
title:
  uk: Просвіт між стрижнями плити або стіни
  ru: Просвет между стержнями плиты или стены
  en: Clear gap between the bars of a plate
breach:
  uk: Просвіт між стрижнями менший за допустимий.
  ru: Просвет между стержнями меньше допустимого.
  en: The clear gap between bars is less than permitted.
kinds: [slab, wall]
applies: shape == "slab" and plate_area(way, at_face) > 0
for_each: {way: [x, y], at_face: [1, -1]}
let:
  gap: {is: "plate_gap(way, at_face)", unit: mm}
  gap_min: {is: 'max(plate_dia(way, at_face), 50 if kind == "wall" and tall_lifts else 25 if at_face == 1 else 30)', unit: mm}
require: gap >= gap_min
examples:
  - given: &plate {shape: slab, way: x, at_face: 1, plate_area: 1, plate_dia: 12, kind: slab, gap: 26}
    expect: {gap_min: 25, status: pass}
  - {given: {<<: *plate, gap: 24}, expect: {status: fail}}
