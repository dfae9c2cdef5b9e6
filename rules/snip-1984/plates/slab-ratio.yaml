# A face works where a row gives it a twentieth of its cracking moment; the share is normcheck's own.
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
applies: shape == "slab" and at_face * m_way > 0.05 * f_ctd * h ** 2 / 6
rows: uls
for_each: {way: [x, y], at_face: [1, -1]}
let:
  m_way: {is: m_x if way == "x" else m_y, unit: kNm/m}
  a_way: {is: "plate_area(way, at_face)", unit: mm2/m}
  a_min: {is: "0.0005 * max(plate_d(way, at_face), h / 2)", unit: mm2/m}
require: a_way >= a_min
examples:
  - given: &plate {shape: slab, way: x, at_face: 1, m_x: 20000, f_ctd: 1, h: 200, plate_d: 170, a_way: 0.09}
    expect: {a_min: 0.085, status: pass}
  - {given: {<<: *plate, a_way: 0.08}, expect: {status: fail}}
