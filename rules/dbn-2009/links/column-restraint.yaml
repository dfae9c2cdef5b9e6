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
kinds: [column]
applies: has_links and shape not in ("circle", "ring")
let:
  all_tied: any(a_corner > 150) and tied == "all"
require:
  - {when: not all_tied, that: a_corner <= 150}
  - {when: all_tied, that: tied == "all"}
examples:
  - {given: &column {has_links: true, shape: rectangle, a_corner: 150}, expect: {status: pass}}
  - {given: {<<: *column, a_corner: 200, tied: all}, expect: {status: pass}}
  - {given: {<<: *column, a_corner: 200, tied: corners}, expect: {status: fail}}
  - {given: {<<: *column, a_corner: 200}, expect: {status: not_checked}}
