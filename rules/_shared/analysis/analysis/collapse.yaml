topic: strength.normal
document: diagram-manual
clause: "7.1"
evidence: text
title:
  uk: Гранична рівновага нерозрізної балки
  ru: Предельное равновесие неразрезной балки
  en: Limit equilibrium of the continuous beam
breach:
  uk: Балка стає механізмом за навантаження, меншого від розрахункового; жоден перерозподіл цього не усуне.
  ru: Балка становится механизмом при нагрузке меньше расчётной; никакое перераспределение этого не устранит.
  en: The beam becomes a mechanism under less than the design load, whatever the redistribution.
applies: given(collapse_factor)
let:
  u_collapse: 1 / collapse_factor
require: u_collapse <= 1
examples:
  - {given: {collapse_factor: 1.05}, expect: {status: pass}}
  - {given: {collapse_factor: 0.98}, expect: {status: fail}}
