walls:
  topic: detailing.ratio
  document: sp-63
  clause: "10.3.6, 10.4.3, 10.4.8"
  title:
    uk: Арматура стін і плоских плит біля обох граней
    ru: Арматура стен и плоских плит у обеих граней
    en: Steel at both faces of walls and two-way slabs
  reason: Plates and walls have no detailing rules.
  applies: shape == "slab" or kind == "wall"
