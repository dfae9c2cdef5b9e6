topic: detailing.ratio
document: snip-84
clause: "5.20"
clause_recalled: true
evidence: recalled
title:
  uk: Кількість робочих стрижнів балки
  ru: Число рабочих стержней балки
  en: Number of main bars in a beam
breach:
  uk: У балці завширшки понад 150 мм має бути щонайменше два робочі стрижні.
  ru: В балке шириной более 150 мм должно быть не менее двух рабочих стержней.
  en: A beam over 150 mm wide needs at least two main bars.
kinds: [beam]
applies: b_w > 150 and A_sl > 0
require: n_t >= 2
examples:
  - {given: {b_w: 200, A_sl: 628, n_t: 2}, expect: {status: pass}}
  - {given: {b_w: 200, A_sl: 616, n_t: 1}, expect: {status: fail}}
