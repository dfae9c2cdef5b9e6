collapse_slabs_only:
  uk: "Граничну рівновагу обчислюють лише для плити (kind: slab) без zones."
  ru: "Предельное равновесие вычисляется только для плиты (kind: slab) без zones."
  en: "Limit equilibrium is found only for a slab (kind: slab) with no zones."
collapse_section:
  uk: Для граничної рівноваги переріз {detail} має бути плитним, із шарами вздовж x і y.
  ru: Для предельного равновесия сечение {detail} должно быть плитным, со слоями вдоль x и y.
  en: For limit equilibrium the section {detail} must be a plate with layers along x and y.
collapse_outside:
  uk: "Схему зламу не побудовано: {detail} лежить поза плитою."
  ru: "Схема излома не построена: {detail} лежит вне плиты."
  en: "No yield pattern was formed: {detail} lies off the slab."
collapse_in_plane:
  uk: "Жодна схема зламу не підходить: {detail} діє в площині плити."
  ru: "Ни одна схема излома не подходит: {detail} действует в плоскости плиты."
  en: "No yield pattern fits: {detail} acts in the slab's plane."
collapse_bed:
  uk: "Жодна схема зламу не підходить: на пружній основі розглядається лише кругла плита одного перерізу без прорізів та опор, навантажена в межах кільцевої стіни (limit_equilibrium.ring)."
  ru: "Ни одна схема излома не подходит: на упругом основании рассматривается только круглая плита одного сечения без проёмов и опор, нагруженная в пределах кольцевой стены (limit_equilibrium.ring)."
  en: "No yield pattern fits: on a bed there is one only for a round raft of one section, with no openings or supports, loaded within a ring wall (limit_equilibrium.ring)."
collapse_lifts:
  uk: "Жодна схема зламу не підходить: край фундаменту відривається від ґрунту."
  ru: "Ни одна схема излома не подходит: край фундамента отрывается от грунта."
  en: "No yield pattern fits: the raft's edge lifts off the soil."
collapse_unloaded:
  uk: "Схему зламу не знайдено: навантаження не згинають плиту."
  ru: "Схема излома не найдена: нагрузки не изгибают плиту."
  en: "No yield pattern was found: the loads do not bend the slab."
collapse_too_complex:
  uk: План надто складний для цієї оцінки; зменште limit_equilibrium.divisions або розділіть плиту.
  ru: План слишком сложен для этой оценки; уменьшите limit_equilibrium.divisions или разделите плиту.
  en: The plan is too complex for this bound; lower limit_equilibrium.divisions or split the slab.
collapse_unsolved:
  uk: Задачу граничної рівноваги не розв’язано з потрібною точністю; змініть limit_equilibrium.divisions.
  ru: Задача предельного равновесия не решена с нужной точностью; измените limit_equilibrium.divisions.
  en: The limit-equilibrium problem was not solved accurately enough; change limit_equilibrium.divisions.
collapse_unplaced:
  uk: "Місце ділянок, заданих номерами елементів, невідоме: верхня оцінка скрізь бере найміцніший переріз, нижня — найслабший."
  ru: "Место участков, заданных номерами элементов, неизвестно: верхняя оценка везде берёт самое прочное сечение, нижняя — самое слабое."
  en: "Patches given by their elements have no known place: the upper bound takes the strongest section everywhere, and the lower bound the weakest."
collapse_soil:
  uk: Тиск ґрунту лінійний, а навантаження споруди передається кільцевою стіною (п. 7.4 посібника). Консоль за формулою (7.71) несуть лише нижні сітки.
  ru: Давление грунта линейно, а нагрузка сооружения передаётся кольцевой стеной (п. 7.4 пособия). Консоль по формуле (7.71) несут только нижние сетки.
  en: The soil's pressure is linear, and the tower's load comes down its ring wall (7.4 of the manual). By formula (7.71), only the bottom meshes carry the cantilever.
