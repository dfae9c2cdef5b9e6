topic: detailing.spacing
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Звичайне армування суцільних плит
  ru: Обычное армирование сплошных плит
  en: Usual steel of a solid slab
breach:
  uk: Радять крок робочих стрижнів від 100 мм, а розподільну арматуру — не менше 10 % робочої з кроком до 350 мм.
  ru: Рекомендуют шаг рабочих стержней от 100 мм, а распределительную арматуру — не менее 10 % рабочей с шагом до 350 мм.
  en: Main bars are best 100 mm or more apart, with distribution steel of at least 10 % of them at up to 350 mm.
kinds: [slab]
applies: shape == "rectangle" and A_sl > 0
require:
  - s_t >= 100
  - {that: s_cross <= 350, when: has_cross_bars}
  - {that: A_cross1 / s_cross >= 0.1 * A_sl / b, when: has_cross_bars, unit: mm2/m}
examples:
  - given: &slab {shape: rectangle, b: 1000, A_sl: 565, s_t: 200, has_cross_bars: true, dia_cross: 5, s_cross: 300}
    expect: {status: pass}
  - {given: {<<: *slab, dia_cross: 4}, expect: {status: advice}}
