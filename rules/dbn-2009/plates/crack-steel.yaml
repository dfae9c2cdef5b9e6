topic: detailing.ratio
document: dstu-156
clause: "5.3.2"
evidence: secondary
title:
  uk: Найменше армування плити за тріщиностійкістю
  ru: Наименьшее армирование плиты по трещиностойкости
  en: Least steel of a slab for crack control
breach:
  uk: Арматури менше за найменшу допустиму.
  ru: Арматуры меньше наименьшей допустимой.
  en: There is less steel than the least permitted.
kinds: [slab]
applies: is_plate and face_works and a_way > 0
for_each: {bars_along: [x, y], face_sign: [1, -1]}
let:
  way: bars_along
  at_face: face_sign
  k_h: min(max(1 - 0.35 * (h - 300) / 500, 0.65), 1)
  # From 0.4 in bending to 1 as the mean tension reaches the concrete's strength.
  k_c: min(0.4 + 0.6 * max(plate_tension(way, 0), 0) / f_ctm_class, 1)
  a_min: {is: "k_c * k_h * f_ctm_class * h / 2 / plate_f_yk(way, at_face)", unit: mm2/m}
require: a_way >= a_min
examples:
  - given: &plate {is_plate: true, face_works: true, way: x, at_face: 1, h: 200, plate_tension: 0, f_ctm_class: 2.6, plate_f_yk: 500, a_way: 0.21}
    expect: {a_min: 0.208, status: pass}
  - {given: {<<: *plate, a_way: 0.2}, expect: {status: fail}}
