topic: fire.E
document: en-fire
clause: "5.4.1, 5.7.2"
evidence: secondary
title:
  uk: Цілісність E за товщиною
  ru: Целостность E по толщине
  en: Integrity E by thickness
kinds: [slab, wall]
applies: E_req > 0
# The table is sufficient and not necessary, and E cannot be calculated: a miss leaves it open.
decides: not (known(E_req) and known(E_shown) and E_shown < E_req)
require: E_req <= E_shown
assumes:
  - uk: Шви, отвори та проходки не послаблюють цілісність плити чи стіни.
    ru: Швы, отверстия и проходки не ослабляют целостность плиты или стены.
    en: Joints, openings and penetrations do not weaken the integrity of a slab or a wall.
examples:
  - {given: {E_req: 90, h_separating: 100}, expect: {E_shown: 90, status: pass}}
  - {given: {E_req: 150, h_separating: 149}, expect: {E_shown: 120, status: fail}}
