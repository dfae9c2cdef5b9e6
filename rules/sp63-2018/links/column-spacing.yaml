topic: detailing.links
document: sp-63
clause: "10.3.14"
evidence: secondary
title:
  uk: Крок хомутів колон
  ru: Шаг хомутов колонн
  en: Spacing of column ties
breach:
  uk: Хомути розставлено надто рідко, щоб утримати стиснуті стрижні від випучування.
  ru: Хомуты расставлены слишком редко, чтобы удержать сжатые стержни от выпучивания.
  en: The ties are too far apart to keep the compressed bars from buckling.
kinds: [column]
applies: has_links
sides: all
let:
  s_heavy: {is: "min(10 * dia_min, s_cap_close)", unit: mm, evidence: recalled}
  heavy: A_s > 0.03 * A_c if shape in ("circle", "ring") else A_sc > 0.015 * b_w * h_0
  s_max: {is: "s_heavy if heavy else min(15 * dia_min, s_cap_wide)", unit: mm}
require: s_w <= s_max
examples:
  - given: &column {has_links: true, shape: rectangle, dia_min: 20, A_sc: 628, b_w: 400, d: 360, f_ck_cube: 25, s_w: 300}
    expect: {s_max: 300, status: pass}
  - {given: {<<: *column, A_sc: 2200}, expect: {s_max: 200, status: fail}}
