walls:
  topic: detailing.links
  document: dstu-156
  clause: "8.6"
  clause_recalled: true
  title:
    uk: Поперечні стрижні стіни, заданої як стрижень
    ru: Поперечные стержни стены, заданной как стержень
    en: Cross ties of a wall given as a bar
  reason: Their rules need plate forces; give the section the shape `slab`.
