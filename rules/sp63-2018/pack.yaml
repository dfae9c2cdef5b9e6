title:
  uk: Бетонні та залізобетонні конструкції за СП 63.13330.2018
  ru: Бетонные и железобетонные конструкции по СП 63.13330.2018
  en: Concrete and reinforced-concrete structures to SP 63.13330.2018

documents:
  sp-63:
    designation: {uk: "СП 63.13330.2018", ru: "СП 63.13330.2018", en: "SP 63.13330.2018"}
    title:
      uk: Бетонні та залізобетонні конструкції. Основні положення (зі Змінами № 1 і № 2)
      ru: Бетонные и железобетонные конструкции. Основные положения (с Изменениями № 1 и № 2)
      en: Concrete and reinforced-concrete structures. General provisions (with Amendments 1 and 2)
  sp-20:
    designation: {uk: "СП 20.13330.2016", ru: "СП 20.13330.2016", en: "SP 20.13330.2016"}
    title: {uk: Навантаження і впливи, ru: Нагрузки и воздействия, en: Loads and actions}
  sp-28:
    designation: {uk: "СП 28.13330", ru: "СП 28.13330", en: "SP 28.13330"}
    title:
      uk: Захист будівельних конструкцій від корозії
      ru: Защита строительных конструкций от коррозии
      en: Protection of structures against corrosion
  project:
    designation: {uk: Завдання на проектування, ru: Задание на проектирование, en: The design brief}
    title:
      uk: Вимоги, задані в моделі
      ru: Требования, заданные в модели
      en: Requirements stated in the model

# When a member needs a topic. A topic that is not listed is needed by every member.
topics:
  strength.normal: shape != "slab"
  strength.shear: shape != "slab" and V_Ed > 0
  strength.torsion: shape != "slab" and has_torque
  strength.punching: shape == "slab" and kind == "slab"
  strength.bearing: has_bearings
  strength.plate: shape == "slab"
  crack.formation: crack_category == 1
  crack.closure: crack_category == 2
  deflection: kind in ("beam", "slab")
  detailing.spacing: bar_count > 1
  detailing.links: kind != "tie"
  fire.E: kind in ("slab", "wall")
  fire.I: kind in ("slab", "wall")
