topic: detailing.ratio
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Коли доцільне попереднє напруження
  ru: Когда целесообразно предварительное напряжение
  en: Where prestress is usual
breach:
  uk: Збірні балки й плити від 6 м та суцільні плити понад 4,5 м зазвичай напружують; верхня напружувана арматура балки становить 15–25 % нижньої.
  ru: Сборные балки и плиты от 6 м и сплошные плиты более 4,5 м обычно напрягают; верхняя напрягаемая арматура балки составляет 15–25 % нижней.
  en: Precast beams and slabs from 6 m, and solid slabs over 4.5 m, are usually prestressed; a beam's top tendons are 15–25 % of the bottom ones.
kinds: [beam, slab]
applies: shape != "slab" and (P > 0 or given(precast) and precast)
let:
  A_top: {is: total(A_bar if is_tendon and z_bar > 0 else 0), unit: mm2}
  A_bottom: {is: total(A_bar if is_tendon and z_bar <= 0 else 0), unit: mm2}
require:
  - P > 0 or (length <= 4500 if solid_slab else length < 6000)
  - {that: 0.15 * A_bottom <= A_top <= 0.25 * A_bottom, when: kind == "beam" and A_top > 0 and A_bottom > 0}
examples:
  - {given: &slab {kind: slab, shape: rectangle, precast: true, P: 0, length: 4200}, expect: {status: pass}}
  - {given: {<<: *slab, length: 4800}, expect: {status: advice}}
  - {given: {<<: *slab, kind: beam, P: 500 kN, A_top: 300, A_bottom: 1000}, expect: {status: advice}}
