topic: detailing.anchorage
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Довжина надопорної арматури для вогнестійкості
  ru: Длина надопорной арматуры для огнестойкости
  en: Length of the support steel, for fire resistance
breach:
  uk: Надопорну арматуру радять заводити в проліт щонайменше на чверть його довжини.
  ru: Надопорную арматуру рекомендуют заводить в пролёт не менее чем на четверть его длины.
  en: The support steel is best carried at least a quarter of the span.
kinds: [beam, slab]
applies: given(l_top) and support in ("continuous", "fixed")
require: l_top >= length / 4
examples:
  - {given: {support: continuous, length: 6000, l_top: 1500}, expect: {status: pass}}
  - {given: {support: continuous, length: 6000, l_top: 1200}, expect: {status: advice}}
