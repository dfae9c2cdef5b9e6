title:
  uk: Бетонні та залізобетонні конструкції за СП 63.13330.2018
  ru: Бетонные и железобетонные конструкции по СП 63.13330.2018
  en: Concrete and reinforced-concrete structures to SP 63.13330.2018

include: [inputs, analysis, diagram-method, plates, fire-methods, fire-ru, hinges-ru]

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
  fz-123:
    designation:
      uk: 123-ФЗ
      ru: 123-ФЗ
      en: 123-FZ
    title:
      uk: Технічний регламент про вимоги пожежної безпеки
      ru: Технический регламент о требованиях пожарной безопасности
      en: Technical regulation on fire-safety requirements
  sp-2:
    designation:
      uk: СП 2.13130.2020
      ru: СП 2.13130.2020
      en: SP 2.13130.2020
    title:
      uk: Забезпечення вогнестійкості об’єктів захисту
      ru: Обеспечение огнестойкости объектов защиты
      en: Fire resistance of protected objects
  sp-468:
    designation:
      uk: СП 468.1325800.2019
      ru: СП 468.1325800.2019
      en: SP 468.1325800.2019
    title:
      uk: Бетонні та залізобетонні конструкції. Правила забезпечення вогнестійкості й вогнезбереженості
      ru: Бетонные и железобетонные конструкции. Правила обеспечения огнестойкости и огнесохранности
      en: Concrete and reinforced-concrete structures. Rules for fire resistance and integrity after fire
  en-fire:
    designation:
      uk: EN 1992-1-2:2004
      ru: EN 1992-1-2:2004
      en: EN 1992-1-2:2004
    title:
      uk: Розрахунок на вогнестійкість (цілісність за товщиною, критерій теплоізолювальної здатності)
      ru: Расчёт на огнестойкость (целостность по толщине, критерий теплоизолирующей способности)
      en: Structural fire design (integrity by thickness, and the insulation criterion)
  en-actions:
    designation:
      uk: EN 1991-1-2:2002
      ru: EN 1991-1-2:2002
      en: EN 1991-1-2:2002
    title:
      uk: Дії на конструкції під час пожежі
      ru: Воздействия на конструкции при пожаре
      en: Actions on structures exposed to fire
  hinge-guide:
    designation: {uk: Настанова щодо статично невизначуваних конструкцій, ru: Руководство по статически неопределимым конструкциям, en: Guide to indeterminate structures}
    title:
      uk: Руководство по расчету статически неопределимых железобетонных конструкций (тексту не відкрито; межі наведено з пам’яті)
      ru: Руководство по расчету статически неопределимых железобетонных конструкций (текст не открывался; пределы приведены по памяти)
      en: Руководство по расчету статически неопределимых железобетонных конструкций (its text was not opened; the limits are from memory)
  diagram-manual:
    designation: {uk: "Карпенко та ін. (2017)", ru: "Карпенко и др. (2017)", en: "Karpenko and others (2017)"}
    title:
      uk: Статически неопределимые железобетонные конструкции. Диаграммные методы автоматизированного расчета и проектирования (посібник, не норма)
      ru: Статически неопределимые железобетонные конструкции. Диаграммные методы автоматизированного расчета и проектирования (пособие, не норма)
      en: Статически неопределимые железобетонные конструкции. Диаграммные методы автоматизированного расчета и проектирования (a manual of diagram methods, not a code)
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
  strength.shear: shape != "slab" and V_Ed > 0
  strength.torsion: shape != "slab" and has_torque
  strength.punching: shape == "slab" and kind == "slab" and on_columns
  strength.bearing: has_bearings
  strength.plate: shape == "slab"
  crack.formation: crack_category == 1
  crack.closure: crack_category == 2
  deflection: kind in ("beam", "slab") and plate_deflection_known
  detailing.spacing: shape != "slab" and bar_count > 1
  detailing.links: kind != "tie"
  fire.R: R_req > 0
  fire.E: separates and E_req > 0
  fire.I: separates and I_req > 0

# Load cases are ranked by their effect, and the last factor of a list repeats.
combinations:
  favourable: 0.9  # SP 20.13330, 7.3
  basic:
    - long_term: [1, 0.95]
      short_term: [1, 0.9, 0.7]
      evidence: secondary
      says:
        uk: Основні сполучення складено за СП 20.13330.2016, пп. 6.2–6.4.
        ru: Основные сочетания составлены по СП 20.13330.2016, пп. 6.2–6.4.
        en: Basic combinations follow SP 20.13330.2016, 6.2 to 6.4.
  accidental:
    - long_term: [1, 0.95]
      short_term: [0.5, 0.3]
      accidental: [1, 0]
      factored: false  # 4.2
      evidence: secondary
      says:
        uk: Особливі сполучення складено за СП 20.13330.2016, п. 6.5; сейсмічних воно не стосується.
        ru: Особые сочетания составлены по СП 20.13330.2016, п. 6.5; сейсмических он не касается.
        en: Special combinations follow SP 20.13330.2016, 6.5, which does not cover seismic ones.
  fire:
    long_term: [1]
    short_term: [1]
    evidence: recalled
    says:
      uk: Під час пожежі діють нормативні постійні й тривалі навантаження (СП 468.1325800).
      ru: При пожаре действуют нормативные постоянные и длительные нагрузки (СП 468.1325800).
      en: In fire the characteristic permanent and long-term loads act (SP 468.1325800).
