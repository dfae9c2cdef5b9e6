plates:
  topic: detailing.ratio
  document: snip-84
  clause: "5.16"
  clause_recalled: true
  applies: shape == "slab" and kind == "wall"
  title:
    uk: Найменше армування стін
    ru: Наименьшее армирование стен
    en: Least steel of walls
  reason: The code's rules for walls were in no source that was opened.
two-way-proportions:
  document: textbook
  title:
    uk: Пропорції плит, опертих по контуру, і кесонів
    ru: Пропорции плит, опёртых по контуру, и кесонов
    en: Proportions of two-way and coffered slabs
  reason: The model does not hold the plan of a floor.
continuous-girders:
  document: textbook
  title:
    uk: Звичайні класи бетону й співвідношення прольотів ригелів
    ru: Обычные классы бетона и соотношение пролётов ригелей
    en: Usual concrete and span ratios of floor girders
  reason: They are habits of hand analysis, and a member does not know its neighbours.
support-steel:
  document: textbook
  title:
    uk: Верхня арматура над проміжними опорами плит
    ru: Верхняя арматура над промежуточными опорами плит
    en: Top steel over the inner supports of a slab
  reason: It follows from the strength and least steel under the hogging rows.
bare-profile:
  document: encased-guide
  title:
    uk: Робота жорсткої арматури до тверднення бетону та її з'єднувальні планки
    ru: Работа жёсткой арматуры до твердения бетона и её соединительные планки
    en: The bare profile during erection, and its battens
  reason: They are checked to the steel code.
