topic: strength.plate
document: diagram-manual
clause: "7.3.3, Table 7.2"
evidence: text
severity: advice
kinds: [slab, wall]
title:
  uk: Співвідношення пролітної арматури панелі у двох напрямках
  ru: Соотношение пролётной арматуры панели в двух направлениях
  en: Ratio of a panel's span steel in its two directions
breach:
  uk: Співвідношення поза рекомендованими межами.
  ru: Соотношение вне рекомендуемых пределов.
  en: The ratio is outside the recommended range.
applies: given(panel_aspect) and panel_aspect <= 3
let:
  panel_steel_min: panel_steel_ratios(panel_aspect, "least")
  panel_steel_max: panel_steel_ratios(panel_aspect, "most")
require:
  - panel_steel_min <= panel_steel
  - panel_steel <= panel_steel_max
examples:
  - {given: {panel_aspect: 1.2, panel_steel: 0.7}, expect: {panel_steel_max: 0.8, status: pass}}
  - {given: {panel_aspect: 2, panel_steel: 1}, expect: {status: advice}}
