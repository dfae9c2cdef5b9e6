topic: detailing.links
document: sp-63
clause: "10.3.17"
evidence: recalled
title:
  uk: Поперечна арматура в зоні продавлювання
  ru: Поперечная арматура в зоне продавливания
  en: Links against punching
breach:
  uk: Порушено вимоги до першого ряду, кроку або ширини зони поперечної арматури.
  ru: Нарушены требования к первому ряду, шагу или ширине зоны поперечной арматуры.
  en: The first row, the spacing or the width of the zone of links is out of bounds.
kinds: [joint]
applies: has_joint_links
let:
  s_r_max: {is: "min(h_0j / 3, 300)", unit: mm}
  s_j_max: {is: "(min(c_x, c_y) + h_0j) / 4", unit: mm}
  b_zone: {is: s_first + (n_rows - 1) * s_r, unit: mm}
require:
  - s_r <= s_r_max
  - h_0j / 3 <= s_first
  - s_first <= h_0j / 2
  - 1.5 * h_0j <= b_zone
  - s_j <= s_j_max
examples:
  - given: &joint {has_joint_links: true, d_x: 170, d_y: 160, c_x: 400, c_y: 400, s_first: 55, s_r: 55, s_j: 100, n_rows: 5}
    expect: {b_zone: 275, status: pass}
  - {given: {<<: *joint, n_rows: 4}, expect: {status: fail}}
  - {given: {<<: *joint, s_r: 60}, expect: {status: fail}}
  - {given: {<<: *joint, s_first: 90}, expect: {status: fail}}
  - {given: {<<: *joint, s_j: 150}, expect: {status: fail}}
