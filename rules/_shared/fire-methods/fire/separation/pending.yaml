thin:
  topic: fire.E
  document: en-fire
  kinds: [slab, wall]
  applies: known(E_req) and known(E_shown) and E_shown < E_req
  title:
    uk: "Цілісність E елемента, тоншого за табличний: потрібне випробування"
    ru: "Целостность E элемента тоньше табличного: нужно испытание"
    en: "Integrity E of a member thinner than the table asks: it needs a test"
  reason: No method calculates integrity.
openings:
  document: en-fire
  title:
    uk: Заповнення прорізів у перешкодах, тамбур-шлюзи, кріплення та стики
    ru: Заполнение проёмов в преградах, тамбур-шлюзы, крепления и стыки
    en: Closures of openings in barriers, lobbies, fixings and joints
  reason: The model holds reinforced-concrete members only.
