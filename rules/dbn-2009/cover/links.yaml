topic: detailing.cover
document: dbn-98
clause: "4.4.2.2, 4.4.3"
evidence: text
title:
  uk: Захисний шар поперечної арматури
  ru: Защитный слой поперечной арматуры
  en: Cover to the links
breach:
  uk: Захисний шар поперечної арматури менший за потрібний.
  ru: Защитный слой поперечной арматуры меньше требуемого.
  en: The cover to the links is less than required.
applies: (has_links or kind in ("beam", "column") and not without_links) and sets_cover and T_life <= 100
let:
  c_min_b: {is: dia_w + Delta_c_g, unit: mm}
  c_min_dur: {is: "cover_reinforcing(exposure, S)", unit: mm}
  c_nom: {is: "max(c_min_b, c_min_dur, 10) + Delta_c_dev", unit: mm}
needs: [links_described]
require: c_w >= c_nom
examples:
  - given: &link {has_links: true, exposure: XC1, kind: beam, quality_control: false, f_ck_cube: 30, dia_w: 8, c_w: 21}
    expect: {c_nom: 25, status: fail}
  - given: {<<: *link, exposure: XC3, kind: slab, quality_control: true, c_w: 25}
    expect: {S: 2, c_nom: 25, status: pass}
