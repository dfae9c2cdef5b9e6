topic: detailing.cover
document: dbn-98
clause: "4.4.2.4.4"
evidence: text
title:
  uk: Армування товстого захисного шару
  ru: Армирование толстого защитного слоя
  en: Reinforcement of a thick cover
breach:
  uk: Захисний шар завтовшки понад 45 мм не має конструктивного армування.
  ru: Защитный слой толщиной более 45 мм не имеет конструктивного армирования.
  en: A cover over 45 mm thick has no nominal reinforcement of its own.
applies: c > 45
let:
  c: {is: c_face - dia_w if has_links else c_face, unit: mm}
require: c <= 45 or cover_mesh
examples:
  - {given: {shape: rectangle, has_links: true, c_face: 58, dia_w: 8, cover_mesh: true}, expect: {status: pass}}
  - {given: {shape: rectangle, has_links: false, c_face: 46, cover_mesh: false}, expect: {status: fail}}
  - {given: {shape: rectangle, has_links: true, c_face: 58, dia_w: 8}, expect: {status: not_checked}}
  - {given: {shape: rectangle, has_links: true, c_face: 53, dia_w: 8}, expect: {status: not_applicable}}
