topic: detailing.links
document: snip-84
clause: "5.22"
clause_recalled: true
evidence: secondary
title:
  uk: Крок хомутів колони
  ru: Шаг хомутов колонны
  en: Spacing of column ties
breach:
  uk: Крок хомутів завеликий, щоб утримати стиснуті стрижні від випинання.
  ru: Шаг хомутов слишком велик, чтобы удержать сжатые стержни от выпучивания.
  en: The ties are too far apart to keep the compressed bars from buckling.
kinds: [column]
applies: has_links
sides: all
let:
  strong: largest(max(f_ycd_bar, f_ycd_long_bar)) > 400
  s_strong: {is: "min((15 if welded_cage else 12) * dia_min, 400)", unit: mm, evidence: recalled}
  s_bars: {is: "s_strong if strong else min((20 if welded_cage else 15) * dia_min, 500)", unit: mm}
  # The clause speaks of the compression steel required; that provided is taken.
  heavy: A_s > 0.03 * A_c or shape not in ("circle", "ring") and A_sc > 0.015 * b_w * h_0
  s_max: {is: "min(10 * dia_min, 300, 2 * b_min) if heavy else min(s_bars, 2 * b_min)", unit: mm}
require:
  - s_w <= s_max
  - {that: s_w_ends <= 10 * dia_min, when: given(s_w_ends)}
examples:
  - given: &column {has_links: true, shape: rectangle, f_ycd_bar: 365, f_ycd_long_bar: 365, dia_min: 20, A_s: 1257, A_c: 160000,
                    A_sc: 628, b_w: 400, h_0: 360, b_min: 400, s_w: 300}
    expect: {s_max: 300, status: pass}
  - {given: {<<: *column, links_welded: true, s_w: 400}, expect: {status: pass}}
  - {given: {<<: *column, f_ycd_long_bar: 450}, expect: {s_max: 240, status: fail}}
  - {given: {<<: *column, A_s: 5000}, expect: {s_max: 200, status: fail}}
