topic: detailing.links
document: dstu-156
clause: "8.5.3"
clause_recalled: true
evidence: recalled
title:
  uk: Замкненість хомутів колони
  ru: Замкнутость хомутов колонны
  en: Closed column ties
breach:
  uk: Хомути колони не замкнені й не утримують стрижні від випинання.
  ru: Хомуты колонны не замкнуты и не удерживают стержни от выпучивания.
  en: The column's ties are not closed and do not stop the bars buckling.
kinds: [column]
applies: has_links and (given(links_closed) or legs < 2 and shape not in ("circle", "ring"))
require: (legs >= 2 or shape in ("circle", "ring")) and links_closed
examples:
  - {given: {has_links: true, shape: rectangle, legs: 2, links_closed: true}, expect: {status: pass}}
  - {given: {has_links: true, shape: rectangle, legs: 2, links_closed: false}, expect: {status: fail}}
  - {given: {has_links: true, shape: rectangle, legs: 1}, expect: {status: fail}}
