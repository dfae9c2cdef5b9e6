title:
  uk: Бетонні та залізобетонні конструкції наявних будівель за СНиП 2.03.01-84
  ru: Бетонные и железобетонные конструкции существующих зданий по СНиП 2.03.01-84
  en: Concrete and reinforced-concrete structures of existing buildings to SNiP 2.03.01-84

include: [inputs, analysis, diagram-method, fire-methods, fire-ua, fire-ru, hinges-ru]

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
  hinge-guide:
    designation: {uk: Настанова щодо статично невизначуваних конструкцій, ru: Руководство по статически неопределимым конструкциям, en: Guide to indeterminate structures}
    title:
      uk: Руководство по расчету статически неопределимых железобетонных конструкций (тексту не відкрито; межі наведено з пам’яті)
      ru: Руководство по расчету статически неопределимых железобетонных конструкций (текст не открывался; пределы приведены по памяти)
      en: Руководство по расчету статически неопределимых железобетонных конструкций (its text was not opened; the limits are from memory)
  sp-63:
    designation: {uk: "СП 63.13330.2018", ru: "СП 63.13330.2018", en: "SP 63.13330.2018"}
    title:
      uk: Бетонні та залізобетонні конструкції. Основні положення (зі Змінами № 1 і № 2)
      ru: Бетонные и железобетонные конструкции. Основные положения (с Изменениями № 1 и № 2)
      en: Concrete and reinforced-concrete structures. General provisions (with Amendments 1 and 2)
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
  dbn-fire:
    designation:
      uk: ДБН В.1.1-7:2016
      ru: ДБН В.1.1-7:2016
      en: DBN V.1.1-7:2016
    title:
      uk: Пожежна безпека об’єктів будівництва. Загальні вимоги
      ru: Пожарная безопасность объектов строительства. Общие требования
      en: Fire safety of construction works. General requirements
  dbn-buildings:
    designation:
      uk: ДБН В.2.2-9, В.2.2-15
      ru: ДБН В.2.2-9, В.2.2-15
      en: DBN V.2.2-9, V.2.2-15
    title:
      uk: Громадські будинки і споруди; Житлові будинки
      ru: Общественные здания и сооружения; Жилые здания
      en: Public buildings and structures; Residential buildings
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
  project:
    designation: {uk: Завдання на проектування, ru: Задание на проектирование, en: The design brief}
    title:
      uk: Вимоги, задані в моделі
      ru: Требования, заданные в модели
      en: Requirements stated in the model

# When a member needs a topic. A topic that is not listed is needed by every member.
topics:
  strength.normal: shape != "slab"
  strength.shear: shape == "slab" or sheared
  strength.torsion: shape != "slab" and has_torque
  strength.punching: shape == "slab" and kind == "slab" and on_columns
  strength.bearing: has_bearings
  strength.plate: shape == "slab"
  crack.formation: crack_class == 1
  crack.closure: crack_class == 2
  deflection: kind in ("beam", "slab")
  detailing.spacing: shape == "slab" or bar_count > 1
  detailing.links: kind != "tie"
  fire.R: R_req > 0
  fire.E: separates and E_req > 0
  fire.I: separates and I_req > 0

# Load cases are ranked by their effect, and the last factor of a list repeats.
combinations:
  favourable: 0.9
  basic:
    - long_term: [0.95]
      short_term: [0.9]
      evidence: recalled
      says: &basic
        uk: "Основні сполучення складено за СНиП 2.01.07-85: одне тимчасове навантаження повністю, а два й більше — зі зниженням."
        ru: "Основные сочетания составлены по СНиП 2.01.07-85: одна временная нагрузка полностью, а две и более — со снижением."
        en: "Basic combinations follow SNiP 2.01.07-85: one variable load in full, and two or more reduced."
    - {long_term: [1, 0], evidence: recalled, says: *basic}
    - {short_term: [1, 0], evidence: recalled, says: *basic}
  accidental:
    - long_term: [0.95]
      short_term: [0.8]
      accidental: [1, 0]
      evidence: recalled
      says:
        uk: Особливі сполучення складено за СНиП 2.01.07-85; сейсмічних це не стосується.
        ru: Особые сочетания составлены по СНиП 2.01.07-85; сейсмических это не касается.
        en: Special combinations follow SNiP 2.01.07-85, which does not cover seismic ones.
  fire:
    long_term: [1]
    short_term: [1]
    evidence: recalled
    says:
      uk: Під час пожежі діють нормативні постійні й тривалі навантаження.
      ru: При пожаре действуют нормативные постоянные и длительные нагрузки.
      en: In fire the characteristic permanent and long-term loads act.
