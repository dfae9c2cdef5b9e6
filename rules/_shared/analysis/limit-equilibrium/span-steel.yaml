topic: strength.plate
document: diagram-manual
clause: "7.3.3"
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
applies: given(k_sides) and k_sides <= 3
let:
  k_panel_min: span_steel(k_sides, "least")
  k_panel_max: span_steel(k_sides, "most")
require:
  - k_panel_min <= k_panel
  - k_panel <= k_panel_max
examples:
  - {given: {k_sides: 1.2, k_panel: 0.7}, expect: {k_panel_max: 0.8, status: pass}}
  - {given: {k_sides: 2, k_panel: 1}, expect: {status: advice}}
