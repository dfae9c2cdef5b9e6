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
applies: given(edge_steel_least)
require:
  - 1 <= edge_steel_least
  - edge_steel_most <= 2.5
examples:
  - {given: {edge_steel_least: 1.5, edge_steel_most: 2}, expect: {status: pass}}
  - {given: {edge_steel_least: 0.6, edge_steel_most: 2}, expect: {status: advice}}
