topic: strength.normal
document: project
clause: "—"
evidence: text
severity: advice
title:
  uk: Звірка зусиль проєктувальника з незалежним розрахунком
  ru: Сверка усилий проектировщика с независимым расчётом
  en: The designer's forces against the independent analysis
breach:
  uk: Зусилля проєктувальника відрізняються від розрахованих більше, ніж дозволено; елемент перевірено на обидва набори.
  ru: Усилия проектировщика отличаются от вычисленных больше допустимого; элемент проверен на оба набора.
  en: The designer's forces differ from the analysed ones by more than the tolerance; the member is checked under both.
applies: given(force_gap)
require: force_gap <= force_tolerance
examples:
  - {given: {force_gap: 5 %, force_tolerance: 10 %}, expect: {status: pass}}
  - {given: {force_gap: 12 %, force_tolerance: 10 %}, expect: {status: advice}}
