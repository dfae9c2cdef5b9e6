plates-and-walls:
  topic: detailing.spacing
  document: dstu-156
  clause: "8.3.1.3, 8.6"
  applies: shape == "slab" or kind == "wall" or wall_like
  title:
    uk: Найбільший крок стрижнів у стінах і плитах, що працюють у двох напрямках
    ru: Наибольший шаг стержней в стенах и плитах, работающих в двух направлениях
    en: Largest bar spacing in walls and two-way slabs
  reason: Plates and walls have no detailing rules.
ribbed-slabs:
  topic: detailing.spacing
  document: dstu-156
  clause: "8.3.1"
  title:
    uk: Сітки полиць ребристих і багатопустотних плит
    ru: Сетки полок ребристых и многопустотных плит
    en: Meshes in the flanges of ribbed and hollow-core slabs
  reason: The limits on spacing and distribution steel are read as those of solid slabs.
