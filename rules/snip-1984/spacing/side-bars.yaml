topic: detailing.spacing
document: snip-84
clause: "5.21"
clause_recalled: true
evidence: recalled
title:
  uk: Конструктивні стрижні біля бічних граней
  ru: Конструктивные стержни у боковых граней
  en: Side-face bars
breach:
  uk: У балці заввишки понад 700 мм бічних стрижнів замало або вони затонкі.
  ru: В балке высотой более 700 мм боковых стержней мало или они слишком тонкие.
  en: A beam over 700 mm deep has too few side-face bars, or too thin ones.
kinds: [beam]
applies: h > 700
let:
  A_one: {is: smallest(A_s if tension_bar or compression_bar else A_bar), unit: mm2}
require:
  - a_side <= 400
  - {that: "A_one >= 0.001 * a_side * min(b_w / 2, 200)", when: A_side > 0}
examples:
  - {given: &beam {h: 800, b_w: 300, a_side: 360, A_side: 157, A_one: 78.5}, expect: {status: pass}}
  - {given: {<<: *beam, a_side: 720, A_side: 0}, expect: {status: fail}}
  - {given: {<<: *beam, A_one: 50.3}, expect: {status: fail}}
