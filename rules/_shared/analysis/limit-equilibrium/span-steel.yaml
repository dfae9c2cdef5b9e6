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
  k_span_min: span_steel(k_sides, "least")
  k_span_max: span_steel(k_sides, "most")
require:
  - k_span_min <= k_span
  - k_span <= k_span_max
examples:
  - {given: {k_sides: 1.2, k_span: 0.7}, expect: {k_span_max: 0.8, status: pass}}
  - {given: {k_sides: 2, k_span: 1}, expect: {status: advice}}
