topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Верхня арматура нерозрізного елемента в пожежі
  ru: Верхняя арматура неразрезного элемента при пожаре
  en: Top steel of a continuous member in fire
breach:
  uk: "Нагрівання збільшує опорні моменти: над опорами радять мати від 0,5 % арматури, заведеної в проліт на чверть його довжини (end_support.top_length)."
  ru: "Нагрев увеличивает опорные моменты: над опорами рекомендуют иметь от 0,5 % арматуры, заведённой в пролёт на четверть его длины (end_support.top_length)."
  en: "Heating raises the support moments: supports are best given 0.5 % of top steel, carried a quarter of the span (end_support.top_length)."
kinds: [beam, slab]
applies: rated and redistributes and zone_start == 0
let:
  rho_top: {is: total(A_bar if z_bar > 0 else 0) / A_c, unit: "%"}
require: rho_top >= 0.005 and (not given(l_top) or l_top >= length / 4)
examples:
  - given: &sound {rated: true, redistributes: true, zone_start: 0, A_bar: 900, z_bar: 250, A_c: 180000, l_top: 1500, length: 6000}
    expect: {status: pass}
  - {given: {<<: *sound, A_bar: 800}, expect: {status: advice}}
