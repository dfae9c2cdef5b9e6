topic: detailing.ratio
document: en-1992
clause: "9.6.2, 9.6.3, 9.7"
clause_recalled: true
evidence: recalled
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
let:
  a_y_min: {is: 0.002 * h, unit: mm2/m}
  a_y_max: {is: 0.04 * h, unit: mm2/m}
  a_x_min: {is: "max(0.25 * a_y_all, 0.001 * h)", unit: mm2/m}
  a_face: {is: "min(a_xf(at_face=1), a_xf(at_face=-1), a_yf(at_face=1), a_yf(at_face=-1))", unit: mm2/m}
  a_face_min: {is: "max(0.001 * h, 0.15)", unit: mm2/m}
require:
  - a_y_all >= a_y_min
  - a_y_all <= a_y_max
  - a_x_all >= a_x_min
  - {when: deep_beam, that: both_faces}
  - {when: deep_beam, that: a_face >= a_face_min}
pass_needs:
  - that: both_faces
    otherwise:
      uk: "Правила стосуються стін із сітками біля обох граней; стіну з однією сіткою оцініть окремо."
      ru: "Правила относятся к стенам с сетками у обеих граней; стену с одной сеткой оцените отдельно."
      en: "The rules are for walls with a mesh at each face; judge a wall with one mesh separately."
examples:
  - given: &plate {is_plate: true, deep_beam: false, both_faces: true, h: 200, a_y_all: 1.2, a_x_all: 0.31}
    expect: {a_x_min: 0.3, status: pass}
  - {given: {<<: *plate, a_x_all: 0.29}, expect: {status: fail}}
