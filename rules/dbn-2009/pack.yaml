title:
  uk: Бетонні та залізобетонні конструкції за нормами України
  ru: Бетонные и железобетонные конструкции по нормам Украины
  en: Concrete and reinforced-concrete structures to the Ukrainian codes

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

# When a member needs a topic. A topic that is not listed is needed by every member.
# A needed topic that no rule speaks to is reported as not checked.
topics:
  strength.normal: shape != "slab"
  strength.shear: sheared
  strength.torsion: shape != "slab" and has_torque
  strength.punching: shape == "slab" and kind == "slab"
  strength.bearing: "false"  # a model cannot describe a bearing area
  strength.plate: shape == "slab"
  crack.formation: P > 0
  crack.closure: P > 0
  deflection: kind in ("beam", "slab")
  detailing.spacing: bar_count > 1
  fire.E: kind in ("slab", "wall")
  fire.I: kind in ("slab", "wall")

# Requirements without a rule, in topics that do have other rules.
pending:
  strength/plain-concrete:
    topic: strength.normal
    applies: shape != "slab" and A_s == 0
    title:
      uk: Бетонні елементи без арматури
      ru: Бетонные элементы без арматуры
      en: Plain concrete members
  # Plane sections do not hold here. The ratio is the Eurocode's definition of a deep beam, as recalled.
  strength/deep-beam:
    topic: strength.normal
    applies: >-
      kind == "beam" and length < (1.5 if given(support) and support == "cantilever" else 3) * h
    title:
      uk: Балки-стінки та короткі консолі
      ru: Балки-стенки и короткие консоли
      en: Deep beams and short cantilevers
  ratio/column-cage:
    topic: detailing.ratio
    applies: kind == "column" and (bar_count < 4 if shape in ("circle", "ring") else not corners_have_bars)
    title:
      uk: Колона без стрижня в кожному куті або кругла з менш ніж чотирма стрижнями
      ru: Колонна без стержня в каждом углу или круглая с менее чем четырьмя стержнями
      en: A column without a bar in each corner, or a round one with fewer than four bars
  links/open-ties:
    topic: detailing.links
    applies: kind == "column" and has_links and given(legs) and legs < 2
    title:
      uk: Незамкнені хомути колони
      ru: Незамкнутые хомуты колонны
      en: Column ties that are not closed
  durability/frost:
    topic: durability
    applies: exposure in ("XF1", "XF2", "XF3", "XF4")
    title:
      uk: Марки бетону за морозостійкістю та водонепроникністю
      ru: Марки бетона по морозостойкости и водонепроницаемости
      en: Frost and water-tightness grades of the concrete
  spacing/largest:
    topic: detailing.spacing
    applies: kind in ("slab", "wall") or wall_like
    title:
      uk: Найбільший крок стрижнів у плитах і стінах
      ru: Наибольший шаг стержней в плитах и стенах
      en: Largest bar spacing in slabs and walls
  ratio/other-members:
    topic: detailing.ratio
    applies: kind in ("slab", "wall", "tie") or wall_like
    title:
      uk: Межі армування плит, стін і розтягнутих елементів
      ru: Пределы армирования плит, стен и растянутых элементов
      en: Limits on the steel in slabs, walls and ties
