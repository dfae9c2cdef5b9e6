topic: detailing.spacing
document: dstu-156
clause: "8.3.1.3"
evidence: secondary
title:
  uk: Крок стрижнів плити або стіни
  ru: Шаг стержней плиты или стены
  en: Spacing of the bars of a plate
breach:
  uk: Крок стрижнів більший за допустимий.
  ru: Шаг стержней больше допустимого.
  en: The bars are further apart than permitted.
kinds: [slab, wall]
applies: is_plate and a_way > 0
for_each: {bars_along: [x, y], face_sign: [1, -1]}
let:
  way: bars_along
  at_face: face_sign
  s_way: {is: "plate_spacing(way, at_face)", unit: mm}
  # EN 1992-1-1 9.6.2, 9.6.3 and 9.7.
  s_wall: {is: 'min(2 * h, 300) if deep_beam else min(3 * h, 400) if way == "y" else 400', unit: mm, evidence: recalled}
  s_max: {is: 's_wall if kind == "wall" else min(3 * h, 400 if a_way >= a_cross_way else 450)', unit: mm}
require: s_way <= s_max
examples:
  - given: &plate {is_plate: true, a_way: 0.5, way: x, at_face: 1, kind: slab, h: 120, a_cross_way: 0.2, s_way: 350}
    expect: {s_max: 360, status: pass}
  - {given: {<<: *plate, s_way: 380}, expect: {status: fail}}
