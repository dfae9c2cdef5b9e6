topic: detailing.ratio
document: sp-63
clause: "10.3.6, 10.4.8"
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
  a_min: {is: 0.001 * d_way, unit: mm2/m}
require:
  - {when: face_works, that: a_way >= a_min}
  - both_faces or not (given(on_columns) and on_columns)
examples:
  - given: &plate {face_examined: true, face_works: true, both_faces: true, d_way: 170, a_way: 0.18}
    expect: {a_min: 0.17, status: pass}
  - {given: {<<: *plate, a_way: 0.16}, expect: {status: fail}}
