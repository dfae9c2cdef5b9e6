topic: detailing.cover
document: sp-63
clause: "10.3.2, Table 10.1"
evidence: secondary
title:
  uk: Захисний шар робочої арматури
  ru: Защитный слой рабочей арматуры
  en: Cover to the main bars
breach:
  uk: Захисний шар стрижнів менший за потрібний.
  ru: Защитный слой стержней меньше требуемого.
  en: The cover to the bars is less than required.
kinds: [beam, column, tie, slab, wall, joint]
let:
  on_soil: in_foundation and made_on_site and not on_blinding and (shape == "slab" or z_bar <= 0)
  c_min: {is: "max(c_on_soil if on_soil else c_table, dia, 10)", unit: mm}
require: c_bar >= c_min
assumes:
  - uk: Усі поздовжні стрижні вважаються робочими.
    ru: Все продольные стержни считаются рабочими.
    en: Every longitudinal bar counts as a main bar.
examples:
  - {given: &bar {kind: beam, shape: rectangle, exposure: XC1, dia: 16, c_bar: 20}, expect: {c_min: 20, status: pass}}
  - {given: {<<: *bar, dia: 25}, expect: {c_min: 25, status: fail}}
  - {given: {<<: *bar, environment: outdoor, precast: true}, expect: {c_min: 25, status: fail}}
  - {given: {<<: *bar, use: foundation, z_bar: -80, c_bar: 40}, expect: {c_min: 70, status: fail}}
  - {given: {<<: *bar, use: foundation, blinding: true, c_bar: 40}, expect: {c_min: 40, status: pass}}
