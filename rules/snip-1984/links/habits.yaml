topic: detailing.links
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Звичайне поперечне армування
  ru: Обычное поперечное армирование
  en: Usual links
breach:
  uk: Радять хомути балок 6–10 мм із кроком, кратним 50 мм, і дві гілки за ширини понад 150 мм; крок хомутів колони — до меншої сторони; першу сітку — за 15–20 мм від торця.
  ru: Рекомендуют хомуты балок 6–10 мм с шагом, кратным 50 мм, и две ветви при ширине более 150 мм; шаг хомутов колонны — до меньшей стороны; первую сетку — в 15–20 мм от торца.
  en: Beam links are best 6–10 mm at a multiple of 50 mm, with two legs in a web over 150 mm; column ties no further apart than the smaller side; the first mesh 15–20 mm from the end.
kinds: [beam, column]
require:
  - {that: 6 <= dia_w <= 10 and s_w == 50 * floor(s_w / 50 + 0.5) and (legs >= 2 or b_w <= 150), when: has_links and kind == "beam"}
  - {that: s_w <= b_min, when: has_links and kind == "column"}
  - {that: 15 <= a_m <= 20, when: given(a_m)}
examples:
  - {given: &beam {kind: beam, has_links: true, dia_w: 8, s_w: 150, legs: 2, b_w: 300}, expect: {status: pass}}
  - {given: {<<: *beam, s_w: 175}, expect: {status: advice}}
  - {given: {<<: *beam, kind: column, s_w: 350, b_min: 300}, expect: {status: advice}}
