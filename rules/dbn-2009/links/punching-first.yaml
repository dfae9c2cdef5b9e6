topic: detailing.links
document: dstu-156
clause: "8.4.3"
clause_recalled: true
evidence: recalled
title:
  uk: Відстань від колони до першого контуру поперечної арматури
  ru: Расстояние от колонны до первого контура поперечной арматуры
  en: Distance from a column to the first perimeter of links
breach:
  uk: Перший контур поперечної арматури лежить поза межами від 0,3d до 0,5d від грані колони.
  ru: Первый контур поперечной арматуры лежит вне пределов от 0,3d до 0,5d от грани колонны.
  en: The first perimeter of links is not between 0.3d and 0.5d from the column's face.
kinds: [joint]
applies: has_joint_links
require:
  - s_first <= 0.5 * d_joint
  - s_first >= 0.3 * d_joint
examples:
  - {given: &joint {has_joint_links: true, d_joint: 200, s_first: 80}, expect: {status: pass}}
  - {given: {<<: *joint, s_first: 110}, expect: {status: fail}}
  - {given: {<<: *joint, s_first: 50}, expect: {status: fail}}
