walls:
  topic: detailing.spacing
  document: sp-63
  clause: "10.3.8"
  title:
    uk: Найбільший крок стрижнів у стінах і плоских плитах
    ru: Наибольший шаг стержней в стенах и плоских плитах
    en: Largest bar spacing in walls and two-way slabs
  reason: Plates and walls have no detailing rules.
  applies: shape == "slab" or kind == "wall"
