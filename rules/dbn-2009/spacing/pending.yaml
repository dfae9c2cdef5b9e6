plates-and-walls:
  topic: detailing.spacing
  document: dstu-156
  clause: "8.6"
  applies: shape != "slab" and (kind == "wall" or wall_like)
  title:
    uk: Крок стрижнів стіни, заданої як стрижень
    ru: Шаг стержней стены, заданной как стержень
    en: Spacing of the bars of a wall given as a bar
  reason: Their rules need plate forces; give the section the shape `slab`.
ribbed-slabs:
  topic: detailing.spacing
  document: dstu-156
  clause: "8.3.1"
  title:
    uk: Сітки полиць ребристих і багатопустотних плит
    ru: Сетки полок ребристых и многопустотных плит
    en: Meshes in the flanges of ribbed and hollow-core slabs
  reason: The limits on spacing and distribution steel are read as those of solid slabs.
