topic: detailing.anchorage
document: sp-63
clause: "10.3.24, 10.3.25"
evidence: secondary
title:
  uk: Довжина анкерування
  ru: Длина анкеровки
  en: Anchorage length
breach:
  uk: Анкерування закоротке, або розтягнутий гладкий стрижень не має гака чи приварених поперечних стрижнів.
  ru: Анкеровка слишком коротка, или растянутый гладкий стержень не имеет крюка либо приваренных поперечных стержней.
  en: The anchorage is too short, or a plain bar in tension has no hook or welded cross bars.
# The bars of a simple span end at its supports, which have rules of their own.
applies: has_anchorages or not (kind in ("beam", "slab") and support == "simple") and (shape == "slab" or A_s > 0)
let:
  l_req: {is: "max((1 if pulled else 0.75) * k_used * l_0_an, 0.3 * l_0_an, 15 * dia_b, 200)", unit: mm}
needs: [bond_of_bars]
require:
  - l_an >= l_req
  - {when: plain_b and pulled, that: welded_an or end_an == "bent"}
examples:
  - given: &bar {has_anchorages: true, class_an: A500, f_yd_an: 435, f_ctd: 1.05, dia_an: 20, l_an: 830}
    expect: {R_bond: 2.625, l_req: 828.6, status: pass}
  - {given: {<<: *bar, l_an: 800}, expect: {status: fail}}
  - {given: {<<: *bar, stress_an: compression}, expect: {l_req: 621.4, status: pass}}
  - {given: {<<: *bar, used_an: 0.2}, expect: {l_req: 300, status: pass}}
  - {given: {<<: *bar, dia_an: 36}, expect: {l_req: 1657, status: fail}}
  - {given: {<<: *bar, class_an: A240, f_yd_an: 210, welded_an: false, end_an: straight}, expect: {l_req: 666.7, status: fail}}
