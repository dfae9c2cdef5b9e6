topic: detailing.ratio
document: snip-84
clause: "5.17"
clause_recalled: true
evidence: secondary
title:
  uk: Діаметр і розташування стрижнів колони
  ru: Диаметр и расположение стержней колонны
  en: Size and placing of column bars
breach:
  uk: Стрижні колони мають бути не товщі за 40 мм, у монолітній — не тонші за 12 мм, і стояти в кожному куті.
  ru: Стержни колонны должны быть не толще 40 мм, в монолитной — не тоньше 12 мм, и стоять в каждом углу.
  en: Column bars must be at most 40 mm, at least 12 mm if cast in place, and stand in every corner.
kinds: [column]
require:
  - dia_max <= 40
  - {that: dia_min >= 12, when: dia_min >= 12 or cast_in_place}
  - 'bar_count >= 4 if shape in ("circle", "ring") else corners_have_bars'
examples:
  - {given: &column {shape: rectangle, corners_have_bars: true, dia_min: 12, dia_max: 40}, expect: {status: pass}}
  - {given: {<<: *column, dia_min: 10}, expect: {status: fail}}
  - {given: {<<: *column, dia_min: 10, precast: true}, expect: {status: pass}}
