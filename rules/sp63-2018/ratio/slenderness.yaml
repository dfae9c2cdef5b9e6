topic: detailing.ratio
document: sp-63
clause: "10.2.2"
evidence: recalled
title:
  uk: Гранична гнучкість
  ru: Предельная гибкость
  en: Greatest slenderness
breach:
  uk: Стиснутий елемент надто гнучкий.
  ru: Сжатый элемент слишком гибкий.
  en: The compressed member is too slender.
kinds: [column, wall]
applies: shape != "slab"
let:
  lambda_i: max(l_0_y / i_y, l_0_z / i_z)
  lambda_max: 90 if A_s == 0 else 120 if kind == "column" else 200
require: lambda_i <= lambda_max
examples:
  - {given: &column {shape: rectangle, kind: column, A_s: 1257, l_0_y: 9000, l_0_z: 9000, i_y: 115.47, i_z: 86.6}, expect: {status: pass}}
  - {given: {<<: *column, l_0_z: 10500}, expect: {lambda_i: 121.2, status: fail}}
