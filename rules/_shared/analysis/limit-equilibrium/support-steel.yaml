topic: strength.plate
document: diagram-manual
clause: "7.3.3, (7.28)"
evidence: text
severity: advice
kinds: [slab, wall]
title:
  uk: Співвідношення опорної та пролітної арматури панелі
  ru: Соотношение опорной и пролётной арматуры панели
  en: Ratio of a panel's support steel to its span steel
breach:
  uk: Співвідношення поза рекомендованими межами 1–2,5.
  ru: Соотношение вне рекомендуемых пределов 1–2,5.
  en: The ratio is outside the recommended range of 1 to 2.5.
applies: given(k_edge_min)
require:
  - 1 <= k_edge_min
  - k_edge_max <= 2.5
examples:
  - {given: {k_edge_min: 1.5, k_edge_max: 2}, expect: {status: pass}}
  - {given: {k_edge_min: 0.6, k_edge_max: 2}, expect: {status: advice}}
