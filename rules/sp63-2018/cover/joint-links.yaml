topic: detailing.cover
document: sp-63
clause: "10.3.2"
evidence: secondary
title:
  uk: Захисний шар поперечної арматури плити
  ru: Защитный слой поперечной арматуры плиты
  en: Cover to the links of a slab
breach:
  uk: Хомути, що охоплюють стрижні плити, мають замалий захисний шар.
  ru: Хомуты, охватывающие стержни плиты, имеют недостаточный защитный слой.
  en: Links that go round the slab's bars have too little cover.
kinds: [joint]
applies: has_joint_links
let:
  c_min: {is: "max(c_table - c_less, dia_j, 10)", unit: mm}
require: {that: c_bar - dia_j >= c_min, unit: mm}
examples:
  - {given: &joint {kind: joint, has_joint_links: true, environment: indoor, dia_j: 8, c_bar: 25}, expect: {status: pass}}
  - {given: {<<: *joint, c_bar: 20}, expect: {status: fail}}
