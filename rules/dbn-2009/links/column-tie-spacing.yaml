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
kinds: [column]
applies: has_links
require: s_w <= s_tie_max
assumes:
  - uk: Хомути колони з двома чи більше гілками замкнені, якщо links.closed не вказує інакше.
    ru: Хомуты колонны с двумя и более ветвями замкнуты, если links.closed не указывает иное.
    en: Column ties with two or more legs are closed unless links.closed says otherwise.
examples:
  - {given: {has_links: true, dia_min: 25, b_min: 500, s_w: 400}, expect: {s_tie_max: 400, status: pass}}
  - {given: {has_links: true, dia_min: 12, b_min: 300, s_w: 250}, expect: {s_tie_max: 240, status: fail}}
  - {given: {has_links: true, dia_min: 20, b_min: 300, s_w: 350}, expect: {s_tie_max: 300, status: fail}}
