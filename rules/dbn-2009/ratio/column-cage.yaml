topic: detailing.ratio
document: dstu-156
clause: "8.5.1"
clause_recalled: true
evidence: recalled
title:
  uk: Розміщення стрижнів у перерізі колони
  ru: Размещение стержней в сечении колонны
  en: Arrangement of a column's bars
breach:
  uk: Колона не має стрижня в кожному куті або кругла колона має менш ніж чотири стрижні.
  ru: Колонна не имеет стержня в каждом углу или круглая колонна имеет менее четырёх стержней.
  en: The column lacks a bar in each corner, or is round with fewer than four bars.
kinds: [column]
require:
  - {when: 'shape in ("circle", "ring")', that: bar_count >= 4}
  - {when: 'shape not in ("circle", "ring")', that: corners_have_bars}
examples:
  - {given: {shape: rectangle, corners_have_bars: true}, expect: {status: pass}}
  - {given: {shape: rectangle, corners_have_bars: false}, expect: {status: fail}}
  - {given: {shape: circle, bar_count: 3}, expect: {status: fail}}
