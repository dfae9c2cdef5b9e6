topic: detailing.links
document: snip-84
clause: "5.29"
clause_recalled: true
evidence: recalled
title:
  uk: Поперечна арматура в зоні продавлювання
  ru: Поперечная арматура в зоне продавливания
  en: Links against punching
breach:
  uk: Крок хомутів має бути не більшим за h/3 і 200 мм, а ширина армованої зони — не меншою за 1,5h.
  ru: Шаг хомутов должен быть не более h/3 и 200 мм, а ширина армированной зоны — не менее 1,5h.
  en: The links must be at most h/3 and 200 mm apart, over a width of at least 1.5h.
kinds: [joint]
applies: has_joint_links
let:
  s_max: {is: "min(h / 3, 200)", unit: mm}
  b_zone: {is: s_first + (n_rows - 1) * s_r, unit: mm}
require:
  - s_r <= s_max
  - s_j <= s_max
  - b_zone >= 1.5 * h
examples:
  - {given: &joint {has_joint_links: true, h: 240, s_first: 60, s_r: 75, s_j: 80, n_rows: 5}, expect: {b_zone: 360, status: pass}}
  - {given: {<<: *joint, n_rows: 4}, expect: {status: fail}}
  - {given: {<<: *joint, s_r: 100}, expect: {status: fail}}
