walls:
  topic: detailing.spacing
  document: sp-63
  clause: "10.3.8"
  title:
    uk: Крок стрижнів стіни, заданої як стрижень
    ru: Шаг стержней стены, заданной как стержень
    en: Spacing of the bars of a wall given as a bar
  reason: Their rules need plate forces; give the section the shape `slab`.
  applies: shape != "slab" and kind == "wall"
