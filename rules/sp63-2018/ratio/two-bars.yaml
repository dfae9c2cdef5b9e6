topic: detailing.ratio
document: sp-63
clause: "10.3.9"
evidence: text
title:
  uk: Кількість розтягнутих стрижнів балки
  ru: Число растянутых стержней балки
  en: Number of tension bars in a beam
breach:
  uk: У балці шириною понад 150 мм має бути щонайменше два розтягнуті стрижні.
  ru: В балке шириной более 150 мм должно быть не менее двух растянутых стержней.
  en: A beam over 150 mm wide needs at least two tension bars.
kinds: [beam]
applies: shape not in ("slab", "circle", "ring") and b_w > 150
require: n_t >= 2
examples:
  - {given: {shape: rectangle, b_w: 200, n_t: 2}, expect: {status: pass}}
  - {given: {shape: rectangle, b_w: 200, n_t: 1}, expect: {status: fail}}
