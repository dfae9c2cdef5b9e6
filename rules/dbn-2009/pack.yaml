title:
  uk: Бетонні та залізобетонні конструкції за нормами України
  ru: Бетонные и железобетонные конструкции по нормам Украины
  en: Concrete and reinforced-concrete structures to the Ukrainian codes

include: [inputs, analysis, diagram-method, plates, fire-methods, fire-ua]

documents:
  dbn-98:
    designation: {uk: "ДБН В.2.6-98:2009", ru: "ДБН В.2.6-98:2009", en: "DBN V.2.6-98:2009"}
    title:
      uk: Бетонні та залізобетонні конструкції. Основні положення (зі Зміною № 1)
      ru: Бетонные и железобетонные конструкции. Основные положения (с Изменением № 1)
      en: Concrete and reinforced-concrete structures. General provisions (with Amendment 1)
  dstu-156:
    designation: {uk: "ДСТУ Б В.2.6-156:2010", ru: "ДСТУ Б В.2.6-156:2010", en: "DSTU B V.2.6-156:2010"}
    title:
      uk: Бетонні та залізобетонні конструкції з важкого бетону. Правила проектування
      ru: Бетонные и железобетонные конструкции из тяжёлого бетона. Правила проектирования
      en: Concrete and reinforced-concrete structures of normal-weight concrete. Design rules
  dstu-deflections:
    designation: {uk: "ДСТУ Б В.1.2-3:2006", ru: "ДСТУ Б В.1.2-3:2006", en: "DSTU B V.1.2-3:2006"}
    title:
      uk: Прогини і переміщення. Вимоги проектування
      ru: Прогибы и перемещения. Требования проектирования
      en: Deflections and displacements. Design requirements
  dbn-reliability:
    designation: {uk: "ДБН В.1.2-14:2018", ru: "ДБН В.1.2-14:2018", en: "DBN V.1.2-14:2018"}
    title:
      uk: Загальні принципи забезпечення надійності та конструктивної безпеки будівель і споруд
      ru: Общие принципы обеспечения надёжности и конструктивной безопасности зданий и сооружений
      en: General principles of reliability and structural safety of buildings and structures
  en-1992:
    designation: {uk: "EN 1992-1-1:2004", ru: "EN 1992-1-1:2004", en: "EN 1992-1-1:2004"}
    title:
      uk: Єврокод 2. Проектування залізобетонних конструкцій (там, де відповідного пункту ДСТУ не знайдено)
      ru: Еврокод 2. Проектирование железобетонных конструкций (там, где соответствующий пункт ДСТУ не найден)
      en: Eurocode 2. Design of concrete structures (where the matching clause of the DSTU was not found)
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
  en-fire:
    designation:
      uk: ДСТУ-Н Б EN 1992-1-2
      ru: ДСТУ-Н Б EN 1992-1-2
      en: DSTU-N B EN 1992-1-2
    title:
      uk: Розрахунок залізобетонних конструкцій на вогнестійкість (рекомендовані значення, без національного додатка)
      ru: Расчёт железобетонных конструкций на огнестойкость (рекомендуемые значения, без национального приложения)
      en: Structural fire design of concrete structures (recommended values, without the national annex)
  en-actions:
    designation:
      uk: EN 1991-1-2:2002
      ru: EN 1991-1-2:2002
      en: EN 1991-1-2:2002
    title:
      uk: Дії на конструкції під час пожежі
      ru: Воздействия на конструкции при пожаре
      en: Actions on structures exposed to fire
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
  project:
    designation: {uk: Завдання на проектування, ru: Задание на проектирование, en: The design brief}
    title:
      uk: Вимоги, задані в моделі
      ru: Требования, заданные в модели
      en: Requirements stated in the model

# When a member needs a topic. A topic that is not listed is needed by every member.
# A needed topic that no rule speaks to is reported as not checked.
topics:
  strength.normal: shape != "slab"
  strength.shear: sheared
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

# Multiplies the forces where a project has `apply_gamma_n`.
gamma_n:
  uls: gamma_n(consequence_class, importance if given(importance) else "A")
  sls: gamma_n(consequence_class, "sls")
  fire: gamma_n(consequence_class, "accidental")

# Load cases are ranked by their effect, and the last factor of a list repeats.
combinations:
  favourable: 0.9  # DBN V.1.2-2, Table 5.1
  basic:
    - long_term: [1, 0.95]
      short_term: [1, 0.9, 0.7]
      evidence: secondary
      says:
        uk: Основні сполучення складено за ДБН В.1.2-2:2006 зі змінами, п. 4.18.
        ru: Основные сочетания составлены по ДБН В.1.2-2:2006 с изменениями, п. 4.18.
        en: Basic combinations follow DBN V.1.2-2:2006 as amended, 4.18.
  accidental:
    - long_term: [1, 0.95]
      short_term: [1, 0.9, 0.7]
      accidental: [1, 0]
      evidence: secondary
      says:
        uk: Аварійне сполучення — основне та один епізодичний вплив (ДБН В.1.2-2:2006, п. 4.18).
        ru: Аварийное сочетание — основное и одно эпизодическое воздействие (ДБН В.1.2-2:2006, п. 4.18).
        en: An accidental combination is a basic one with one episodic load (DBN V.1.2-2:2006, 4.18).
  fire:
    long_term: [1]
    short_term: [1]
    evidence: recalled
    says:
      uk: Під час пожежі діють характеристичні постійні й тривалі навантаження та квазіпостійна частина короткочасних.
      ru: При пожаре действуют характеристические постоянные и длительные нагрузки и квазипостоянная часть кратковременных.
      en: In fire the characteristic permanent and long-term loads act, with the quasi-permanent part of the short-term ones.
