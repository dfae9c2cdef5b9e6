title:
  uk: Бетонні та залізобетонні конструкції наявних будівель за СНиП 2.03.01-84
  ru: Бетонные и железобетонные конструкции существующих зданий по СНиП 2.03.01-84
  en: Concrete and reinforced-concrete structures of existing buildings to SNiP 2.03.01-84

documents:
  snip-84:
    designation: {uk: "СНиП 2.03.01-84", ru: "СНиП 2.03.01-84", en: "SNiP 2.03.01-84"}
    title:
      uk: Бетонні та залізобетонні конструкції (тексту не відкрито; номери пунктів наведено з пам’яті)
      ru: Бетонные и железобетонные конструкции (текст не открывался; номера пунктов приведены по памяти)
      en: Concrete and reinforced-concrete structures (its text was not opened; clause numbers are from memory)
  snip-loads:
    designation: {uk: "СНиП 2.01.07-85", ru: "СНиП 2.01.07-85", en: "SNiP 2.01.07-85"}
    title: {uk: Навантаження і впливи, ru: Нагрузки и воздействия, en: Loads and actions}
  snip-guide:
    designation: {uk: "Посібник до СНиП 2.03.01-84", ru: "Пособие к СНиП 2.03.01-84", en: "Guide to SNiP 2.03.01-84"}
    title:
      uk: Проектування конструкцій без попереднього напруження арматури
      ru: Проектирование конструкций без предварительного напряжения арматуры
      en: Design of structures without prestress
  encased-guide:
    designation: {uk: Настанова щодо жорсткої арматури, ru: Руководство по жёсткой арматуре, en: Guide to rigid reinforcement}
    title:
      uk: Проектування залізобетонних конструкцій із жорсткою арматурою
      ru: Проектирование железобетонных конструкций с жёсткой арматурой
      en: Design of reinforced-concrete structures with encased steel profiles
  textbook:
    designation: {uk: "Тищенко та ін. (2019)", ru: "Тищенко и др. (2019)", en: "Tyshchenko and others (2019)"}
    title:
      uk: Стійкість будівель і споруд при пожежі
      ru: Стійкість будівель і споруд при пожежі
      en: Стійкість будівель і споруд при пожежі (Stability of buildings and structures in fire)
  project:
    designation: {uk: Завдання на проектування, ru: Задание на проектирование, en: The design brief}
    title:
      uk: Вимоги, задані в моделі
      ru: Требования, заданные в модели
      en: Requirements stated in the model

# When a member needs a topic. A topic that is not listed is needed by every member.
topics:
  strength.normal: shape != "slab"
  strength.shear: sheared
  strength.torsion: shape != "slab" and has_torque
  strength.punching: shape == "slab" and kind == "slab"
  strength.bearing: has_bearings
  strength.plate: shape == "slab"
  crack.formation: crack_class == 1
  crack.closure: crack_class == 2
  deflection: kind in ("beam", "slab")
  detailing.spacing: bar_count > 1
  detailing.links: kind != "tie"
  fire.E: kind in ("slab", "wall")
  fire.I: kind in ("slab", "wall")
