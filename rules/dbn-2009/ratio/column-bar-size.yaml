topic: detailing.ratio
document: dstu-156
clause: "8.5.1.2"
evidence: secondary
title:
  uk: Найменший діаметр стрижнів колони
  ru: Наименьший диаметр стержней колонны
  en: Least bar diameter in a column
breach:
  uk: Діаметр поздовжніх стрижнів колони менший за допустимий.
  ru: Диаметр продольных стержней колонны меньше допустимого.
  en: The column's bars are thinner than permitted.
kinds: [column]
require: dia_min >= 8
examples:
  - {given: {dia_min: 8}, expect: {status: pass}}
  - {given: {dia_min: 6}, expect: {status: fail}}
