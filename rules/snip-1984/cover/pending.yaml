aggressive:
  topic: detailing.cover
  document: snip-84
  kinds: [beam, column, tie, slab, wall, joint]
  applies: aggressive
  title:
    uk: Захисний шар в агресивному середовищі
    ru: Защитный слой в агрессивной среде
    en: Cover in an aggressive environment
  reason: It is set by SNiP 2.03.11-85, which the pack does not hold.
transfer-zone:
  document: snip-84
  clause: "5.7"
  clause_recalled: true
  title:
    uk: Захисний шар на довжині зони передачі напружень
    ru: Защитный слой на длине зоны передачи напряжений
    en: Cover along the transfer length
  reason: It depends on bearing plates and end meshes, which the model does not hold.
