walls:
  topic: detailing.ratio
  document: sp-63
  clause: "10.3.6, 10.4.3"
  title:
    uk: Межі армування стіни, заданої як стрижень
    ru: Пределы армирования стены, заданной как стержень
    en: Limits on the steel of a wall given as a bar
  reason: Their rules need plate forces; give the section the shape `slab`.
  applies: shape != "slab" and kind == "wall"
