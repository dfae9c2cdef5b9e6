topic: detailing.anchorage
document: sp-63
clause: "10.3.10, 10.3.27"
evidence: recalled
title:
  uk: Стрижні за гранню вільної опори
  ru: Стержни за гранью свободной опоры
  en: Bars past the face of a free support
breach:
  uk: Стрижні заведено за грань опори менш ніж на 5d, або до опори доходить замало арматури.
  ru: Стержни заведены за грань опоры менее чем на 5d, или до опоры доходит слишком мало арматуры.
  en: The bars reach less than 5d past the support's face, or too little of the steel reaches it.
kinds: [beam, slab]
applies: on_free_support
sides: all
let:
  l_req: {is: 5 * dia_t_max, unit: mm}
  share_min: 1 / 2 if kind == "beam" else 1 / 3
require:
  - l_embed >= l_req
  - bottom_share >= share_min
  - {when: kind == "beam" and b_w > 150, that: bottom_share * n_t >= 2}
examples:
  - given: &end {on_free_support: true, kind: beam, b_w: 300, n_t: 4, dia_t_max: 20, l_embed: 150, bottom_share: 0.5}
    expect: {l_req: 100, status: pass}
  - {given: {<<: *end, l_embed: 90}, expect: {status: fail}}
  - {given: {<<: *end, bottom_share: 0.4}, expect: {status: fail}}
  - {given: {<<: *end, kind: slab, bottom_share: 0.4}, expect: {status: pass}}
