topic: detailing.links
document: dstu-156
clause: "8.5.3.6"
evidence: secondary
title:
  uk: Закріплення стрижнів колони хомутами
  ru: Закрепление стержней колонны хомутами
  en: Restraint of column bars
breach:
  uk: Стрижень колони стоїть задалеко від закріпленого стрижня.
  ru: Стержень колонны стоит слишком далеко от закреплённого стержня.
  en: A bar of the column is too far from a restrained bar.
applies: kind == "column" and has_links and shape not in ("circle", "ring")
let:
  a: {is: a_corner if a_corner <= 150 or tied == "corners" else 0, unit: mm}
require: a <= 150
examples:
  - {given: &column {kind: column, has_links: true, shape: rectangle, a_corner: 150}, expect: {status: pass}}
  - {given: {<<: *column, a_corner: 200, tied: all}, expect: {status: pass}}
  - {given: {<<: *column, a_corner: 200, tied: corners}, expect: {status: fail}}
  - {given: {<<: *column, a_corner: 200}, expect: {status: not_checked}}
