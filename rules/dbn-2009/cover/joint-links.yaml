topic: detailing.cover
document: dbn-98
clause: "4.4.2.2, 4.4.3"
evidence: text
title:
  uk: Захисний шар поперечної арматури в зоні продавлювання
  ru: Защитный слой поперечной арматуры в зоне продавливания
  en: Cover to punching links
breach:
  uk: Захисний шар поперечної арматури менший за потрібний.
  ru: Защитный слой поперечной арматуры меньше требуемого.
  en: The cover to the links is less than required.
kinds: [joint]
applies: has_joint_links and sets_cover and T_life <= 100
let:
  c_j: {is: smallest(c_bar) - dia_j, unit: mm}
  c_nom: {is: "max(dia_j + Delta_c_g, cover_reinforcing(exposure, S), 10) + Delta_c_dev", unit: mm}
require: c_j >= c_nom
assumes:
  - uk: Поперечна арматура охоплює зовнішній шар стрижнів плити.
    ru: Поперечная арматура охватывает наружный слой стержней плиты.
    en: The links pass round the slab's outer layer of bars.
examples:
  - given: &joint {has_joint_links: true, exposure: XC1, S: 3, dia_j: 8, c_bar: 28}
    expect: {c_j: 20, c_nom: 20, status: pass}
  - {given: {<<: *joint, c_bar: 25}, expect: {status: fail}}
