topic: detailing.ratio
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Звичайні розміри плит
  ru: Обычные размеры плит
  en: Usual sizes of a slab
breach:
  uk: Радять товщину, кратну 10 мм, суцільні збірні плити від 80 мм, а в пустотних — полиці від 25 мм і ребра від 30 мм.
  ru: Рекомендуют толщину, кратную 10 мм, сплошные сборные плиты от 80 мм, а в пустотных — полки от 25 мм и рёбра от 30 мм.
  en: Thickness is best a multiple of 10 mm and 80 mm or more in a solid precast slab; hollow-core shells 25 mm and ribs 30 mm or more.
kinds: [slab]
require:
  - h == 10 * floor(h / 10 + 0.5)
  - {that: h >= 80, when: solid_slab and given(precast) and precast}
  - {that: t_shell >= 25 and t_rib >= 30, when: shape == "hollow_core"}
examples:
  - {given: &slab {kind: slab, shape: hollow_core, h: 220, t_shell: 30, t_rib: 30}, expect: {status: pass}}
  - {given: {<<: *slab, t_shell: 20}, expect: {status: advice}}
  - {given: {<<: *slab, shape: rectangle, h: 70, precast: true}, expect: {status: advice}}
