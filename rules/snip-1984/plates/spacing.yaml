topic: detailing.spacing
document: snip-84
clause: "5.20"
clause_recalled: true
evidence: recalled
title:
  uk: Крок стрижнів плити або стіни
  ru: Шаг стержней плиты или стены
  en: Spacing of the bars of a plate
breach:
  uk: Крок стрижнів більший за допустимий.
  ru: Шаг стержней больше допустимого.
  en: The bars are further apart than permitted.
kinds: [slab]
applies: shape == "slab" and a_way > 0
for_each: {way: [x, y], at_face: [1, -1]}
let:
  s_way: {is: "plate_spacing(way, at_face)", unit: mm}
  a_way: {is: "plate_area(way, at_face)", unit: mm2/m}
  s_max: {is: "200 if h <= 150 else min(1.5 * h, 400)", unit: mm}
require: s_way <= s_max
examples:
  - given: &plate {shape: slab, a_way: 0.5, way: x, at_face: 1, h: 160, s_way: 240}
    expect: {s_max: 240, status: pass}
  - {given: {<<: *plate, s_way: 250}, expect: {status: fail}}
