topic: detailing.links
document: dstu-156
clause: "8.5.3.3"
evidence: secondary
title:
  uk: Крок хомутів колони
  ru: Шаг хомутов колонны
  en: Spacing of column ties
breach:
  uk: Крок хомутів колони перевищує найбільший допустимий.
  ru: Шаг хомутов колонны превышает наибольший допустимый.
  en: The column's ties are further apart than permitted.
applies: kind == "column" and has_links
let:
  s_max: {is: "min(20 * dia_min, b_min, 400)", unit: mm}
require: s_w <= s_max
assumes:
  - uk: Крок хомутів колон перевірено для основної довжини; зменшений крок біля балок і на стиках (п. 8.5.3.4) не перевірено.
    ru: Шаг хомутов колонн проверен для основной длины; уменьшенный шаг у балок и на стыках (п. 8.5.3.4) не проверен.
    en: Column ties are checked for the general length; the closer spacing next to beams and at laps (8.5.3.4) is not.
examples:
  - {given: {kind: column, has_links: true, dia_min: 25, b_min: 500, s_w: 400}, expect: {s_max: 400, status: pass}}
  - {given: {kind: column, has_links: true, dia_min: 12, b_min: 300, s_w: 250}, expect: {s_max: 240, status: fail}}
  - {given: {kind: column, has_links: true, dia_min: 20, b_min: 300, s_w: 350}, expect: {s_max: 300, status: fail}}
