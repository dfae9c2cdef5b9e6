# A face works where a row gives it a twentieth of its cracking stress; the share is normcheck's own.
topic: detailing.ratio
document: snip-84
clause: "5.16, Table 38"
clause_recalled: true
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
applies: shape == "slab" and plate_tension(way, at_face) > 0.05 * f_ctd
for_each: {way: [x, y], at_face: [1, -1]}
let:
  a_way: {is: "plate_area(way, at_face)", unit: mm2/m}
  a_min: {is: "0.0005 * max(plate_d(way, at_face), h / 2)", unit: mm2/m}
require: a_way >= a_min
examples:
  - given: &plate {shape: slab, way: x, at_face: 1, plate_tension: 3, f_ctd: 1, h: 200, plate_d: 170, a_way: 0.09}
    expect: {a_min: 0.085, status: pass}
  - {given: {<<: *plate, a_way: 0.08}, expect: {status: fail}}
