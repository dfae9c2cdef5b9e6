topic: detailing.links
document: dstu-156
clause: "8.4.3.1"
evidence: secondary
title:
  uk: Контури поперечної арматури в зоні продавлювання
  ru: Контуры поперечной арматуры в зоне продавливания
  en: Perimeters of punching links
breach:
  uk: Контурів поперечної арматури менше двох або відстань між ними завелика.
  ru: Контуров поперечной арматуры меньше двух или расстояние между ними слишком велико.
  en: There are fewer than two perimeters of links, or they are too far apart.
kinds: [joint]
applies: has_joint_links
let:
  s_max: {is: 0.75 * d_joint, unit: mm}
require:
  - s_r <= s_max
  - {when: n_rows < 2, that: n_rows >= 2}
examples:
  - {given: &joint {has_joint_links: true, d_x: 206, d_y: 194, s_r: 150, n_rows: 2}, expect: {s_max: 150, status: pass}}
  - {given: {<<: *joint, s_r: 160}, expect: {status: fail}}
  - {given: {<<: *joint, n_rows: 1}, expect: {status: fail}}
