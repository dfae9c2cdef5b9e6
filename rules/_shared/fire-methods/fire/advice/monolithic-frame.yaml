topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Спільна робота монолітного каркаса в пожежі
  ru: Совместная работа монолитного каркаса при пожаре
  en: Frame action of a monolithic building in fire
breach:
  uk: Елементи оцінено окремо. У монолітних каркасах місцева пожежа збільшувала моменти поза приміщенням у 2–2,5 раза, а пожежа на всьому поверсі може зрізати крайні колони.
  ru: Элементы оценены по отдельности. В монолитных каркасах локальный пожар увеличивал моменты вне помещения в 2–2,5 раза, а пожар на всём этаже может срезать крайние колонны.
  en: Members are rated one by one. In monolithic frames a local fire has raised moments outside the room 2 to 2.5 times, and a fire on a whole floor can shear the edge columns.
kinds: [building]
applies: given(frame)
require: frame != "monolithic"
examples:
  - given: &sound {frame: precast}
    expect: {status: pass}
  - {given: {<<: *sound, frame: monolithic}, expect: {status: advice}}
