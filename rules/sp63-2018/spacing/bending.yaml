topic: detailing.spacing
document: sp-63
clause: "10.3.8"
evidence: secondary
title:
  uk: Найбільший крок стрижнів балок і плит
  ru: Наибольший шаг стержней балок и плит
  en: Largest spacing of the bars of beams and slabs
breach:
  uk: Розтягнуті стрижні розставлено надто рідко.
  ru: Растянутые стержни расставлены слишком редко.
  en: The tension bars are too far apart.
kinds: [beam, slab]
applies: shape != "slab" and A_sl > 0 and (n_t > 1 or solid_slab)
let:
  # A strip's bars stand for the whole slab, so the gap to the next strip counts too.
  s: {is: "max(s_t, b_side / n_t) if solid_slab else s_t", unit: mm}
  s_max: {is: "200 if h <= 150 else min(1.5 * h, 400)", unit: mm}
require: s <= s_max
examples:
  - {given: &slab {kind: slab, shape: rectangle, A_sl: 393, n_t: 5, b_side: 1000, h: 150, s_t: 200}, expect: {status: pass}}
  - {given: {<<: *slab, h: 160, n_t: 4}, expect: {s: 250, s_max: 240, status: fail}}
