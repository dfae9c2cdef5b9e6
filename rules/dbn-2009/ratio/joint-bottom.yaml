topic: detailing.ratio
document: dstu-156
clause: "8.4.1.3"
evidence: secondary
title:
  uk: Нижні стрижні плити, що проходять крізь колону
  ru: Нижние стержни плиты, проходящие сквозь колонну
  en: Bottom bars through a column
breach:
  uk: Крізь колону проходить менш ніж два нижні стрижні в кожному напрямку.
  ru: Сквозь колонну проходит менее двух нижних стержней в каждом направлении.
  en: Fewer than two bottom bars pass through the column in each direction.
kinds: [joint]
applies: position == "interior"
require: n_through >= 2
examples:
  - {given: {position: interior, n_through: 2}, expect: {status: pass}}
  - {given: {position: interior, n_through: 1}, expect: {status: fail}}
