topic: detailing.ratio
document: sp-63
clause: "10.3.6, 10.4.3"
evidence: secondary
title:
  uk: Межі армування стіни
  ru: Пределы армирования стены
  en: Limits on the steel of a wall
breach:
  uk: Армування стіни поза допустимими межами.
  ru: Армирование стены вне допустимых пределов.
  en: The steel of the wall is outside its limits.
kinds: [wall]
applies: is_plate and not plain_plate
for_each: {bars_along: [x, y], face_sign: [1, -1]}
let:
  way: bars_along
  at_face: face_sign
  lambda_p: l_0_y * sqrt(12) / h
  mu_min: {is: '0.001 + 0.0015 * min(max((lambda_p - 17) / 70, 0), 1) if way == "y" and not deep_beam else 0.001', unit: "%"}
  a_min: {is: mu_min * d_way, unit: mm2/m}
require: [both_faces, a_way >= a_min]
examples:
  - given: &plate {is_plate: true, plain_plate: false, both_faces: true, deep_beam: false, way: y, lambda_p: 52, d_way: 160, a_way: 0.29}
    expect: {a_min: 0.28, status: pass}
  - {given: {<<: *plate, a_way: 0.27}, expect: {status: fail}}
