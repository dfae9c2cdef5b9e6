# It can only fail a plate. One that carries its load is judged by the code's rules on its forces.
topic: strength.plate
document: project
clause: "—"
evidence: text
screen: true
title:
  uk: "Несуча здатність за нелінійним розрахунком"
  ru: "Несущая способность по нелинейному расчёту"
  en: "Capacity by the nonlinear analysis"
breach:
  uk: "Конструкція руйнується до досягнення розрахункового навантаження."
  ru: "Конструкция разрушается до достижения расчётной нагрузки."
  en: "The plate collapses before the design load is reached."
kinds: [slab, wall]
applies: given(plate_collapse)
require: 1 <= plate_collapse
examples:
  - {given: {plate_collapse: 1}, expect: {status: pass}}
  - {given: {plate_collapse: 0.9}, expect: {status: fail}}
