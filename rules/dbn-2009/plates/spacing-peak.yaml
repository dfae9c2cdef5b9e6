topic: detailing.spacing
document: dstu-156
clause: "8.3.1"
clause_recalled: true
evidence: recalled
title:
  uk: Крок стрижнів плити за найбільшого моменту
  ru: Шаг стержней плиты при наибольшем моменте
  en: Spacing of the bars of a plate at the largest moment
breach:
  uk: Крок стрижнів більший за допустимий.
  ru: Шаг стержней больше допустимого.
  en: The bars are further apart than permitted.
kinds: [slab]
applies: is_plate and given(m_x) and a_way > 0 and at_face * m_0 >= plate_peak_moment > 0
rows: uls
for_each: {bars_along: [x, y], face_sign: [1, -1]}
let:
  way: bars_along
  at_face: face_sign
  s_way: {is: "plate_spacing(way, at_face)", unit: mm}
  s_max: {is: "min(2 * h, 250)", unit: mm}
require: s_way <= s_max
examples:
  - given: &plate {is_plate: true, a_way: 0.5, way: x, at_face: 1, m_x: 30000, plate_peak_moment: 30000, h: 200, s_way: 250}
    expect: {status: pass}
  - {given: {<<: *plate, s_way: 300}, expect: {status: fail}}
