topic: detailing.spacing
document: sp-63
clause: "10.3.8"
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
  s_wall: {is: 'min(2 * h, 400) if way == "y" else 400', unit: mm, evidence: recalled}
  s_max: {is: 's_wall if kind == "wall" else 200 if h <= 150 else min(1.5 * h, 400)', unit: mm}
require: s_way <= s_max
examples:
  - given: &plate {is_plate: true, a_way: 0.5, way: x, at_face: 1, kind: slab, h: 200, s_way: 300}
    expect: {s_max: 300, status: pass}
  - {given: {<<: *plate, s_way: 310}, expect: {status: fail}}
