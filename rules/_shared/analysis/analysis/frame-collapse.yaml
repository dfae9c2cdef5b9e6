topic: strength.normal
document: project
clause: "—"
evidence: text
title:
  uk: Несуча здатність рами за нелінійним розрахунком
  ru: Несущая способность рамы по нелинейному расчёту
  en: Collapse load of the frame, by nonlinear analysis
breach:
  uk: Рама, до якої входить елемент, руйнується раніше, ніж досягнуто розрахункового навантаження.
  ru: Рама, в которую входит элемент, разрушается раньше, чем достигнута расчётная нагрузка.
  en: The frame that this member is part of collapses before the design load is reached.
applies: given(frame_factor)
require: frame_factor >= 1
examples:
  - {given: {frame_factor: 1.2}, expect: {status: pass}}
  - {given: {frame_factor: 0.98}, expect: {status: fail}}
