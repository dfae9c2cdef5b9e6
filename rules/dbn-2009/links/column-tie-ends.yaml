topic: detailing.links
document: dstu-156
clause: "8.5.3.4"
evidence: secondary
title:
  uk: Крок хомутів колони біля балок і на стиках
  ru: Шаг хомутов колонны у балок и на стыках
  en: Spacing of column ties next to beams and at laps
breach:
  uk: Біля балок, плит і на стиках унапуск крок хомутів колони перевищує допустимий.
  ru: У балок, плит и на стыках внахлёстку шаг хомутов колонны превышает допустимый.
  en: Next to beams and slabs, and at laps, the column's ties are further apart than permitted.
kinds: [column]
applies: has_links and end_zone
let:
  s_max: {is: 0.6 * s_tie_max, unit: mm}
  s_ends: {is: s_w_ends if given(s_w_ends) or s_w > s_max else s_w, unit: mm}
require: s_ends <= s_max
examples:
  - given: &column {has_links: true, has_zones: false, dia_min: 20, b_min: 400, s_w: 200}
    expect: {s_max: 240, status: pass}
  - {given: {<<: *column, s_w: 300, s_w_ends: 250}, expect: {status: fail}}
  - {given: {<<: *column, s_w: 300}, expect: {status: not_checked}}
