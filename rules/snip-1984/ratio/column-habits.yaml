topic: detailing.ratio
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Звичайне армування колон
  ru: Обычное армирование колонн
  en: Usual steel of a column
breach:
  uk: Радять 0,5–3 % арматури або 3–8 % профілю, стрижні збірних колон від 16 мм, а стрижні класів А-IV і вище — до 32 мм.
  ru: Рекомендуют 0,5–3 % арматуры или 3–8 % профиля, стержни сборных колонн от 16 мм, а стержни классов А-IV и выше — до 32 мм.
  en: A column is best given 0.5–3 % of bars or 3–8 % of profile, bars of 16 mm or more if precast, and at most 32 mm if of A-IV or higher.
kinds: [column]
require:
  - 0.03 <= A_r / A_c <= 0.08 if has_profile else 0.005 <= A_s / A_c <= 0.03
  - {that: dia_min >= 16, when: given(precast) and precast}
  - {that: dia_max <= 32, when: f_yd > 500}
examples:
  - {given: &column {has_profile: false, A_c: 200000, A_s: 1964, f_yd: 365}, expect: {status: pass}}
  - {given: {<<: *column, A_s: 804}, expect: {status: advice}}
  - {given: {<<: *column, precast: true, dia_min: 14}, expect: {status: advice}}
