topic: detailing.links
document: sp-63
clause: "10.3.15, 10.4.2"
evidence: recalled
title:
  uk: Закріплення стрижнів колони хомутами
  ru: Закрепление стержней колонны хомутами
  en: Restraint of column bars by ties
breach:
  uk: Хомути мають охоплювати переріз і тримати в перегині щонайменше кожен другий стрижень, не рідше ніж через 400 мм.
  ru: Хомуты должны охватывать сечение и держать в перегибе не менее чем каждый второй стержень, не реже чем через 400 мм.
  en: Ties must go round the section and hold at least every other bar in a bend, at most 400 mm apart.
kinds: [column]
applies: has_links and shape not in ("circle", "ring")
sides: all
let:
  one_hoop: n_t <= 2 or n_t <= 4 and b_side <= 400 or n_t == 3 and s_t <= 200
require:
  - one_hoop or tied == "all"
  - {when: given(legs), that: legs >= 2}
  - {when: given(links_closed), that: links_closed}
examples:
  - {given: &face {has_links: true, shape: rectangle, n_t: 4, b_side: 400, s_t: 107, legs: 2}, expect: {status: pass}}
  - {given: {<<: *face, b_side: 500}, expect: {status: not_checked}}
  - {given: {<<: *face, b_side: 500, tied: corners}, expect: {status: fail}}
  - {given: {<<: *face, links_closed: false}, expect: {status: fail}}
