# `|` parts the spellings that are read. Kinds, diagrams, fire roles and topics also go by their names in reports.
choice.true: {uk: "так|є|+|істина", ru: "да|есть|истина", en: "yes|y|true|1|on"}
choice.false: {uk: "ні|немає|хибність", ru: "нет|ложь", en: "no|n|none|false|0|off"}
choice.kind.beam: {uk: "балка|ригель", ru: "балка|ригель", en: "beam|girder"}
choice.kind.tie: {uk: "розтягнутий елемент|затяжка", ru: "растянутый элемент|затяжка", en: "tie"}
choice.kind.joint: {uk: "стик", ru: "стык", en: "joint"}
choice.rectangle: {uk: "прямокутник|прямокутний|прямокутна", ru: "прямоугольник|прямоугольное|прямоугольная", en: "rectangle|rectangular"}
choice.tee: {uk: "тавр|тавровий", ru: "тавр|тавровое", en: "tee|T"}
choice.i: {uk: "двотавр|двотавровий", ru: "двутавр|двутавровое", en: "I"}
choice.circle: {uk: "круг|коло|круглий", ru: "круг|круглое", en: "circle|circular"}
choice.ring: {uk: "кільце|кільцевий", ru: "кольцо|кольцевое", en: "ring"}
choice.hollow_core: {uk: "багатопорожнинна|багатопустотна", ru: "многопустотная", en: "hollow core"}
choice.polygon: {uk: "багатокутник", ru: "многоугольник", en: "polygon"}
choice.shape.slab: {uk: "плита|стіна", ru: "плита|стена", en: "slab|wall|plate"}
choice.simple: {uk: "шарнірне|вільне", ru: "шарнирное|свободное", en: "simple|simply supported"}
choice.cantilever: {uk: "консоль|консольне", ru: "консоль|консольное", en: "cantilever"}
choice.continuous: {uk: "нерозрізне|нерозрізна", ru: "неразрезное|неразрезная", en: "continuous"}
choice.fixed: {uk: "защемлене|защемлення|жорстке", ru: "защемлённое|защемление|жёсткое", en: "fixed"}
choice.pinned: {uk: "шарнірне", ru: "шарнирное", en: "pinned"}
choice.uls: {uk: "I група|I|1|1 група|перша група", ru: "I группа|1 группа|первая группа", en: "ULS|ultimate"}
choice.sls: {uk: "II група|II|2|2 група|друга група", ru: "II группа|2 группа|вторая группа", en: "SLS|service"}
choice.state.fire: {uk: "пожежа", ru: "пожар", en: "fire"}
choice.bottom: {uk: "низ|знизу|нижня", ru: "низ|снизу|нижняя", en: "bottom"}
choice.top: {uk: "верх|зверху|верхня", ru: "верх|сверху|верхняя", en: "top"}
choice.left: {uk: "зліва|ліворуч|ліва", ru: "слева|левая", en: "left"}
choice.right: {uk: "справа|праворуч|права", ru: "справа|правая", en: "right"}
choice.around: {uk: "по колу", ru: "по кругу", en: "around"}
choice.corners: {uk: "кутові", ru: "угловые", en: "corners"}
choice.all: {uk: "усі|всі", ru: "все", en: "all"}
choice.concrete: {uk: "бетон", ru: "бетон", en: "concrete"}
choice.steel: {uk: "сталь|арматура", ru: "сталь|арматура", en: "steel"}
choice.language.uk: {uk: "українська|ua", ru: "украинский", en: "Ukrainian"}
choice.language.ru: {uk: "російська", ru: "русский", en: "Russian"}
choice.language.en: {uk: "англійська", ru: "английский", en: "English"}
choice.scope.strength: {uk: "Міцність", ru: "Прочность", en: "Strength"}
choice.scope.crack: {uk: "Тріщини", ru: "Трещины", en: "Cracks"}
choice.scope.detailing: {uk: "Конструювання", ru: "Конструирование", en: "Detailing"}
choice.scope.fire: {uk: "Вогнестійкість", ru: "Огнестойкость", en: "Fire"}
choice.deformation: {uk: "деформаційний", ru: "деформационный", en: "deformation"}
choice.limit_forces: {uk: "граничних зусиль", ru: "предельных усилий", en: "limit forces"}
choice.numerical: {uk: "чисельний", ru: "численный", en: "numerical"}
choice.reduced_section: {uk: "приведеного перерізу", ru: "приведённого сечения", en: "reduced section"}
choice.analytical: {uk: "аналітичний", ru: "аналитический", en: "analytical"}
choice.indoor: {uk: "у приміщенні", ru: "в помещении", en: "indoor"}
choice.indoor_humid: {uk: "у вологому приміщенні", ru: "во влажном помещении", en: "indoor humid"}
choice.outdoor: {uk: "просто неба", ru: "на открытом воздухе", en: "outdoor"}
choice.ground: {uk: "у ґрунті", ru: "в грунте", en: "ground"}
choice.groundwater: {uk: "змінний рівень ґрунтових вод", ru: "переменный уровень грунтовых вод", en: "groundwater"}
choice.none: {uk: "немає", ru: "нет", en: "none"}
choice.liquid: {uk: "рідина", ru: "жидкость", en: "liquid"}
choice.gas: {uk: "газ", ru: "газ", en: "gas"}
choice.bulk: {uk: "сипкий матеріал", ru: "сыпучий материал", en: "bulk"}
choice.natural: {uk: "природне", ru: "естественное", en: "natural"}
choice.heat: {uk: "теплова обробка", ru: "тепловая обработка", en: "heat"}
choice.occasional: {uk: "епізодичне", ru: "эпизодическое", en: "occasional"}
choice.freeze_thaw: {uk: "поперемінне", ru: "попеременное", en: "freeze-thaw"}
choice.dbn: {uk: "ДБН", ru: "ДБН", en: "DBN"}
choice.123-fz: {uk: "123-ФЗ", ru: "123-ФЗ", en: "123-FZ"}
choice.residential: {uk: "житлова", ru: "жилое", en: "residential"}
choice.public: {uk: "громадська", ru: "общественное", en: "public"}
choice.other: {uk: "інша", ru: "другое", en: "other"}
choice.monolithic: {uk: "монолітний", ru: "монолитный", en: "monolithic"}
choice.precast: {uk: "збірний", ru: "сборный", en: "precast"}
choice.use.floor: {uk: "перекриття", ru: "перекрытие", en: "floor"}
choice.use.industrial_floor: {uk: "перекриття виробничої будівлі", ru: "перекрытие производственного здания", en: "industrial floor"}
choice.use.roof: {uk: "покриття", ru: "покрытие", en: "roof"}
choice.use.lintel: {uk: "перемичка", ru: "перемычка", en: "lintel"}
choice.use.foundation: {uk: "фундамент", ru: "фундамент", en: "foundation"}
choice.use.external_wall: {uk: "зовнішня стіна", ru: "наружная стена", en: "external wall"}
choice.flange.cantilever: {uk: "консольна", ru: "консольная", en: "cantilever"}
choice.ribbed: {uk: "між ребрами", ru: "между рёбрами", en: "ribbed"}
choice.cross_ribbed: {uk: "з поперечними ребрами", ru: "с поперечными рёбрами", en: "cross ribbed"}
choice.uniform: {uk: "рівномірне", ru: "равномерная", en: "uniform"}
choice.point: {uk: "зосереджене", ru: "сосредоточенная", en: "point"}
choice.constant: {uk: "сталий момент", ru: "постоянный момент", en: "constant"}
choice.end: {uk: "крайній", ru: "крайний", en: "end"}
choice.interior: {uk: "середній", ru: "средний", en: "interior"}
choice.tension: {uk: "розтяг", ru: "растяжение", en: "tension"}
choice.compression: {uk: "стиск", ru: "сжатие", en: "compression"}
choice.good: {uk: "добре", ru: "хорошее", en: "good"}
choice.poor: {uk: "погане", ru: "плохое", en: "poor"}
choice.straight: {uk: "прямий", ru: "прямой", en: "straight"}
choice.bent: {uk: "відігнутий", ru: "отогнутый", en: "bent"}
choice.pretensioned: {uk: "на упори", ru: "на упоры", en: "pretensioned"}
choice.post_tensioned: {uk: "на бетон", ru: "на бетон", en: "post-tensioned"}
choice.mechanical: {uk: "механічний", ru: "механический", en: "mechanical"}
choice.electrothermal: {uk: "електротермічний", ru: "электротермический", en: "electrothermal"}
choice.permanent: {uk: "постійне", ru: "постоянная|постоянное", en: "permanent"}
choice.long_term: {uk: "тривале", ru: "длительная|длительное", en: "long-term"}
choice.short_term: {uk: "короткочасне", ru: "кратковременная|кратковременное", en: "short-term"}
choice.accidental: {uk: "епізодичне|аварійне|особливе", ru: "особая|особое", en: "accidental"}
choice.ignored: {uk: "не враховувати", ru: "не учитывать", en: "ignored"}
choice.characteristic: {uk: "характеристичні", ru: "нормативные", en: "characteristic"}
choice.design: {uk: "розрахункові", ru: "расчётные", en: "design"}
choice.siliceous: {uk: "силікатний", ru: "силикатный", en: "siliceous"}
choice.calcareous: {uk: "карбонатний", ru: "карбонатный", en: "calcareous"}
choice.lower: {uk: "нижня межа", ru: "нижний предел", en: "lower"}
choice.upper: {uk: "верхня межа", ru: "верхний предел", en: "upper"}
choice.standard: {uk: "стандартний", ru: "стандартный", en: "standard"}
choice.hydrocarbon: {uk: "вуглеводневий", ru: "углеводородный", en: "hydrocarbon"}
choice.external: {uk: "зовнішній", ru: "наружный", en: "external"}
choice.plaster: {uk: "штукатурка", ru: "штукатурка", en: "plaster"}
choice.screed: {uk: "стяжка", ru: "стяжка", en: "screed"}
choice.board: {uk: "плита", ru: "плита", en: "board"}
choice.heavy: {uk: "важкий", ru: "тяжёлый", en: "heavy"}
choice.fine_a: {uk: "дрібнозернистий групи А", ru: "мелкозернистый группы А", en: "fine A"}
choice.fine_b: {uk: "дрібнозернистий групи Б", ru: "мелкозернистый группы Б", en: "fine B"}
choice.fine_v: {uk: "дрібнозернистий групи В", ru: "мелкозернистый группы В", en: "fine V"}
choice.light: {uk: "легкий", ru: "лёгкий", en: "light"}
choice.light_porous: {uk: "легкий на пористому піску", ru: "лёгкий на пористом песке", en: "light porous"}
choice.porous: {uk: "поризований", ru: "поризованный", en: "porous"}
choice.cellular: {uk: "ніздрюватий", ru: "ячеистый", en: "cellular"}
choice.portland: {uk: "портландцемент", ru: "портландцемент", en: "portland"}
choice.slag: {uk: "шлакопортландцемент", ru: "шлакопортландцемент", en: "slag"}
choice.pozzolanic: {uk: "пуцолановий", ru: "пуццолановый", en: "pozzolanic"}
choice.hard: {uk: "жорсткий", ru: "жёсткий", en: "hard"}
choice.soft: {uk: "м’який", ru: "мягкий", en: "soft"}
choice.short: {uk: "короткочасне", ru: "кратковременный|кратковременная", en: "short"}
choice.long: {uk: "тривале", ru: "длительный|длительная", en: "long"}
choice.linear: {uk: "лінійне", ru: "линейная", en: "linear"}
choice.curved: {uk: "криволінійне", ru: "криволинейная", en: "curved"}
choice.strain: {uk: "деформація", ru: "деформация", en: "strain"}
choice.strength_gain: {uk: "приріст міцності", ru: "прирост прочности", en: "strength gain"}
choice.cracking: {uk: "тріщиноутворення", ru: "трещинообразование", en: "cracking"}
choice.hardening: {uk: "зміцнення", ru: "упрочнение", en: "hardening"}
