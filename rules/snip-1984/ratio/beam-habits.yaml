topic: detailing.ratio
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Звичайні розміри й армування балок
  ru: Обычные размеры и армирование балок
  en: Usual sizes and steel of a beam
breach:
  uk: Радять розміри, кратні 50 мм, робочі стрижні 12–32 мм не більш ніж у три ряди та монтажні стрижні від 10 мм.
  ru: Рекомендуют размеры, кратные 50 мм, рабочие стержни 12–32 мм не более чем в три ряда и монтажные стержни от 10 мм.
  en: Sizes are best multiples of 50 mm, main bars 12–32 mm in at most three layers, and hanger bars 10 mm or more.
kinds: [beam]
applies: P == 0 and not has_profile and A_sl > 0
require:
  - {that: h == 50 * floor(h / 50 + 0.5) and b == 50 * floor(b / 50 + 0.5), when: shape == "rectangle"}
  - 12 <= dia_t <= 32 and n_layers <= 3
  - {that: smallest(dia if compression_bar else dia_max) >= 10, unit: mm}
examples:
  - given: &beam {P: 0, has_profile: false, A_sl: 1257, shape: rectangle, b: 250, h: 600, dia_t: 20, n_layers: 2, compression_bar: true, dia: 10}
    expect: {status: pass}
  - {given: {<<: *beam, h: 580}, expect: {status: advice}}
  - {given: {<<: *beam, dia_t: 36}, expect: {status: advice}}
