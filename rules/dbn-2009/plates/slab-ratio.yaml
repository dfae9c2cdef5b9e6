topic: detailing.ratio
document: dstu-156
clause: "8.3.1.1, 8.3.1.2, 8.2.1.4"
evidence: secondary
title:
  uk: Найменше армування плити
  ru: Наименьшее армирование плиты
  en: Least steel of a slab
breach:
  uk: Арматури менше за найменшу допустиму.
  ru: Арматуры меньше наименьшей допустимой.
  en: There is less steel than the least permitted.
kinds: [slab]
applies: face_examined
for_each: {bars_along: [x, y], face_sign: [1, -1]}
let:
  way: bars_along
  at_face: face_sign
  a_min: {is: "max(0.26 * f_ctm_class / plate_f_yk(way, at_face) if a_way > 0 else 0, 0.0013) * d_way", unit: mm2/m}
  a_cross_min: {is: 0.2 * a_way, unit: mm2/m}
  a_max: {is: 0.04 * h, unit: mm2/m}
require:
  - {when: face_works, that: a_way >= a_min}
  - {when: face_works and a_way > 0, that: a_cross_way >= a_cross_min}
  - max(a_x_all, a_y_all) <= a_max
examples:
  - given: &plate {face_examined: true, face_works: true, way: x, at_face: 1, f_ctm_class: 2.6, plate_f_yk: 500, d_way: 170, h: 200,
      a_cross_way: 0.1, a_x_all: 1, a_y_all: 1, a_way: 0.25}
    expect: {a_min: 0.2298, status: pass}
  - {given: {<<: *plate, a_way: 0.2}, expect: {status: fail}}
