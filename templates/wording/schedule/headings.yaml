# An entry serves every key whose path ends with it, unless a longer one does. `|` parts the spellings that are read.
# The first is the one that is written, and after its comma stands the unit of a bare number.
heading.format: {uk: "Формат", ru: "Формат", en: "Format"}
heading.project: {uk: "Проєкт", ru: "Проект", en: "Project"}
heading.name: {uk: "Назва", ru: "Название|Наименование|Имя", en: "Name"}
heading.project.name: {uk: "Назва об’єкта|Назва|Назва проєкту", ru: "Название объекта|Название|Наименование|Название проекта", en: "Project name"}
heading.code: {uk: "Норми|Норма", ru: "Нормы|Норма", en: "Code"}
heading.language: {uk: "Мова звіту|Мова", ru: "Язык отчёта|Язык", en: "Language"}
heading.scope: {uk: "Обсяг перевірки", ru: "Объём проверки", en: "Scope"}
heading.method: {uk: "Метод", ru: "Метод", en: "Method"}
heading.address: {uk: "Адреса", ru: "Адрес", en: "Address"}
heading.customer: {uk: "Замовник", ru: "Заказчик", en: "Customer"}
heading.designer: {uk: "Проєктувальник|Проектувальник", ru: "Проектировщик", en: "Designer"}
heading.reviewer: {uk: "Експерт", ru: "Эксперт", en: "Reviewer"}
heading.design_life: {uk: "Строк експлуатації, років|Термін експлуатації", ru: "Срок службы, лет|Срок эксплуатации", en: "Design life, years"}
heading.aggregate_size: {uk: "Крупність заповнювача, мм", ru: "Крупность заполнителя, мм", en: "Aggregate size, mm"}
heading.cover_tolerance: {uk: "Допуск на захисний шар, мм", ru: "Допуск на защитный слой, мм", en: "Cover tolerance, mm"}
heading.quality_control: {uk: "Особливий контроль якості", ru: "Особый контроль качества", en: "Quality control"}
heading.apply_gamma_n: {uk: "Помножити на γn", ru: "Умножить на γn", en: "Apply γn"}
heading.fire_method: {uk: "Метод для вогнестійкості", ru: "Метод для огнестойкости", en: "Fire method"}
heading.show_manual: {uk: "Показати критерії посібника", ru: "Показать критерии пособия", en: "Show manual"}
heading.show_analytical: {uk: "Показати аналітичний метод", ru: "Показать аналитический метод", en: "Show analytical"}
heading.ignored_elements: {uk: "СЕ без перевірки", ru: "КЭ без проверки", en: "Ignored elements"}
heading.force_tables: {uk: "Таблиці зусиль", ru: "Таблицы усилий", en: "Force tables"}
heading.program: {uk: "програма", ru: "программа", en: "program"}
heading.positive_mz: {uk: "додатний Mz розтягує", ru: "положительный Mz растягивает", en: "positive Mz"}
heading.columns: {uk: "стовпці", ru: "столбцы", en: "columns"}
heading.units: {uk: "одиниці", ru: "единицы", en: "units"}
heading.units.force: {uk: "сила", ru: "сила", en: "force"}
heading.units.moment: {uk: "момент", ru: "момент", en: "moment"}
heading.units.line_force: {uk: "погонна сила", ru: "погонная сила", en: "line force"}
heading.units.line_moment: {uk: "погонний момент", ru: "погонный момент", en: "line moment"}
heading.units.stress: {uk: "напруження", ru: "напряжение", en: "stress"}
heading.units.length: {uk: "довжина", ru: "длина", en: "length"}

# Conditions
heading.humidity: {uk: "Вологість повітря, %|Вологість", ru: "Влажность воздуха, %|Влажность", en: "Humidity, %"}
heading.environment: {uk: "Середовище", ru: "Среда", en: "Environment"}
heading.retains: {uk: "Утримує", ru: "Удерживает", en: "Retains"}
heading.crack_category: {uk: "Категорія тріщиностійкості", ru: "Категория трещиностойкости", en: "Crack category"}
heading.crack_limits: {uk: "Гранична ширина тріщин", ru: "Предельная ширина трещин", en: "Crack limits"}
heading.crack_limits.short: {uk: "нетривала, мм", ru: "непродолжительная, мм", en: "short, mm"}
heading.crack_limits.long: {uk: "тривала, мм", ru: "продолжительная, мм", en: "long, mm"}
heading.precast: {uk: "Збірний", ru: "Сборный", en: "Precast"}
heading.curing: {uk: "Тверднення", ru: "Твердение", en: "Curing"}
heading.cast_upright: {uk: "Бетонування вертикальне", ru: "Бетонирование вертикальное", en: "Cast upright"}
heading.repeated_load: {uk: "Багаторазове навантаження", ru: "Многократная нагрузка", en: "Repeated load"}
heading.creep: {uk: "Коефіцієнт повзучості", ru: "Коэффициент ползучести", en: "Creep"}
heading.gamma_b2: {uk: "γb2", ru: "γb2", en: "γb2"}
heading.room_height: {uk: "Висота приміщення, мм", ru: "Высота помещения, мм", en: "Room height, mm"}
heading.frost: {uk: "Заморожування", ru: "Замораживание", en: "Frost"}
heading.frost_grade: {uk: "Морозостійкість", ru: "Морозостойкость", en: "Frost grade"}
heading.water_grade: {uk: "Водонепроникність", ru: "Водонепроницаемость", en: "Water grade"}
heading.winter_temperature: {uk: "Зимова температура, °C", ru: "Зимняя температура, °C", en: "Winter temperature, °C"}
heading.consequence_class: {uk: "Клас наслідків", ru: "Класс последствий", en: "Consequence class"}

# The building
heading.building: {uk: "Будівля", ru: "Здание", en: "Building"}
heading.fire_degree: {uk: "Ступінь вогнестійкості", ru: "Степень огнестойкости", en: "Fire degree"}
heading.fire_code: {uk: "Протипожежні норми", ru: "Противопожарные нормы", en: "Fire code"}
heading.use: {uk: "Призначення", ru: "Назначение", en: "Use"}
heading.storeys: {uk: "Поверхів|Кількість поверхів|Поверховість", ru: "Этажей|Число этажей|Этажность", en: "Storeys"}
heading.added_storeys: {uk: "Надбудованих поверхів", ru: "Надстроенных этажей", en: "Added storeys"}
heading.height: {uk: "Висота, мм", ru: "Высота, мм", en: "Height, mm"}
heading.compartment_area: {uk: "Площа відсіку, м²", ru: "Площадь отсека, м²", en: "Compartment area, m²"}
heading.sprinklers: {uk: "Спринклери", ru: "Спринклеры", en: "Sprinklers"}
heading.hazard_class: {uk: "Клас пожежної небезпеки", ru: "Класс пожарной опасности", en: "Hazard class"}
heading.building.frame: {uk: "Каркас", ru: "Каркас", en: "Type of frame"}
heading.joint_spacing: {uk: "Відстань між швами, мм", ru: "Расстояние между швами, мм", en: "Joint spacing, mm"}

# Materials
heading.type: {uk: "Тип", ru: "Тип", en: "Type"}
heading.materials.base: {uk: "Базовий клас", ru: "Базовый класс", en: "Base class"}
heading.diagram: {uk: "Діаграма", ru: "Диаграмма", en: "Diagram"}
heading.strength: {uk: "Розрахункова міцність, МПа|Міцність", ru: "Расчётная прочность, МПа|Прочность", en: "Strength, MPa"}
heading.peak_strain: {uk: "Деформація у вершині", ru: "Деформация в вершине", en: "Peak strain"}
heading.ultimate_strain: {uk: "Гранична деформація", ru: "Предельная деформация", en: "Ultimate strain"}
heading.coefficients: {uk: "Коефіцієнти", ru: "Коэффициенты", en: "Coefficients"}
heading.modulus: {uk: "Модуль пружності, МПа", ru: "Модуль упругости, МПа", en: "Modulus, MPa"}
heading.modulus_factor: {uk: "Коефіцієнт до модуля", ru: "Коэффициент к модулю", en: "Modulus factor"}
heading.elastic_limit: {uk: "Межа пружності", ru: "Предел упругости", en: "Elastic limit"}
heading.uniform_strain: {uk: "Деформація рівномірного стиску", ru: "Деформация равномерного сжатия", en: "Uniform strain"}
heading.mean_modulus: {uk: "Середній модуль, МПа", ru: "Средний модуль, МПа", en: "Mean modulus, MPa"}
heading.characteristic_strength: {uk: "Характеристична міцність, МПа", ru: "Нормативная прочность, МПа", en: "Characteristic strength, MPa"}
heading.tensile_strength: {uk: "Середня міцність на розтяг, МПа", ru: "Средняя прочность на растяжение, МПа", en: "Tensile strength, MPa"}
heading.design_tensile_strength: {uk: "Розрахункова міцність на розтяг, МПа", ru: "Расчётная прочность на растяжение, МПа", en: "Design tensile strength, MPa"}
heading.characteristic_tensile_strength: {uk: "Характеристична міцність на розтяг, МПа", ru: "Нормативная прочность на растяжение, МПа", en: "Characteristic tensile strength, MPa"}
heading.cube_strength: {uk: "Кубикова міцність, МПа", ru: "Кубиковая прочность, МПа", en: "Cube strength, MPa"}
heading.ultimate_strength: {uk: "Тимчасовий опір, МПа", ru: "Временное сопротивление, МПа", en: "Ultimate strength, MPa"}
heading.link_strength: {uk: "Міцність у хомутах, МПа", ru: "Прочность в хомутах, МПа", en: "Link strength, MPa"}
heading.compressive_strength: {uk: "Міцність на стиск, МПа", ru: "Прочность на сжатие, МПа", en: "Compressive strength, MPa"}
heading.proof_strain: {uk: "Залишкова деформація", ru: "Остаточная деформация", en: "Proof strain"}
heading.tensile_peak_strain: {uk: "Деформація у вершині при розтягу", ru: "Деформация в вершине при растяжении", en: "Tensile peak strain"}
heading.materials.kind: {uk: "Вид бетону", ru: "Вид бетона", en: "Kind of concrete"}
heading.materials.curve: {uk: "Крива", ru: "Кривая", en: "Curve"}
heading.mix: {uk: "Суміш", ru: "Смесь", en: "Mix"}
heading.stiff: {uk: "жорстка", ru: "жёсткая", en: "stiff"}
heading.cement: {uk: "цемент", ru: "цемент", en: "cement"}
heading.limestone: {uk: "вапняковий заповнювач", ru: "известняковый заполнитель", en: "limestone"}
heading.plasticiser: {uk: "пластифікатор", ru: "пластификатор", en: "plasticiser"}
heading.heat_cured: {uk: "теплова обробка", ru: "тепловая обработка", en: "heat-cured"}
heading.release_strength: {uk: "відпускна міцність", ru: "отпускная прочность", en: "release strength"}
heading.bending_depth: {uk: "Висота при згині, мм", ru: "Высота при изгибе, мм", en: "Bending depth, mm"}
heading.surface_modulus: {uk: "Модуль поверхні", ru: "Модуль поверхности", en: "Surface modulus"}
heading.long_term: {uk: "Тривала дія", ru: "Длительное действие", en: "Long term"}
heading.age: {uk: "вік, діб", ru: "возраст, сут", en: "age, days"}
heading.duration: {uk: "тривалість, діб", ru: "длительность, сут", en: "duration, days"}
heading.regime: {uk: "режим", ru: "режим", en: "regime"}
heading.biaxial: {uk: "двовісність", ru: "двухосность", en: "biaxial"}
heading.shrinkage: {uk: "Усадка", ru: "Усадка", en: "Shrinkage"}
heading.cured_until: {uk: "кінець догляду, діб", ru: "конец ухода, сут", en: "cured until, days"}
heading.hot_climate_month: {uk: "місяць у жаркому кліматі", ru: "месяц в жарком климате", en: "hot climate month"}
heading.temperature: {uk: "Температура, °C", ru: "Температура, °C", en: "Temperature, °C"}
heading.heating: {uk: "Нагрівання", ru: "Нагрев", en: "Heating"}
heading.unloading: {uk: "Розвантаження", ru: "Разгрузка", en: "Unloading"}
heading.reload_omega: {uk: "ω повторного навантаження", ru: "ω повторного нагружения", en: "Reload ω"}
heading.beyond_code: {uk: "Понад норми", ru: "Сверх норм", en: "Beyond code"}
heading.between_cracks: {uk: "Між тріщинами", ru: "Между трещинами", en: "Between cracks"}
heading.between_cracks.stress: {uk: "напруження, МПа", ru: "напряжение, МПа", en: "stress, MPa"}
heading.between_cracks.load: {uk: "навантаження", ru: "нагрузка", en: "load"}

# Sections
heading.shape: {uk: "Форма|Форма перерізу", ru: "Форма|Форма сечения", en: "Shape"}
heading.concrete: {uk: "Бетон|Клас бетону|Бетон клас", ru: "Бетон|Класс бетона|Бетон класс", en: "Concrete|Concrete class"}
heading.b: {uk: "b, мм|Ширина", ru: "b, мм|Ширина", en: "b, mm|Width"}
heading.h: {uk: "h, мм|Висота|Товщина", ru: "h, мм|Высота|Толщина", en: "h, mm|Depth|Height|Thickness"}
heading.bf: {uk: "bf, мм|Ширина полиці", ru: "bf, мм|Ширина полки", en: "bf, mm|Flange width"}
heading.hf: {uk: "hf, мм|Товщина полиці", ru: "hf, мм|Толщина полки", en: "hf, mm|Flange thickness"}
heading.bf_bottom: {uk: "bf знизу, мм", ru: "bf снизу, мм", en: "bf bottom, mm"}
heading.hf_bottom: {uk: "hf знизу, мм", ru: "hf снизу, мм", en: "hf bottom, mm"}
heading.d: {uk: "d, мм|Діаметр|Ø", ru: "d, мм|Диаметр", en: "d, mm|Diameter"}
heading.d_inner: {uk: "d внутрішній, мм", ru: "d внутренний, мм", en: "d inner, mm"}
heading.voids: {uk: "Порожнини", ru: "Пустоты", en: "Voids"}
heading.outline: {uk: "Контур, мм", ru: "Контур, мм", en: "Outline, mm"}
heading.holes: {uk: "Отвори, мм", ru: "Отверстия, мм", en: "Holes, mm"}
heading.bars: {uk: "Стрижні", ru: "Стержни", en: "Bars"}
heading.layers: {uk: "Шари", ru: "Слои", en: "Layers"}
heading.steel: {uk: "Клас|Клас арматури|Сталь", ru: "Класс|Класс арматуры|Сталь", en: "Steel|Class|Steel class"}
heading.n: {uk: "n|Кількість", ru: "n|Количество", en: "n|Count"}
heading.area: {uk: "Площа, мм²", ru: "Площадь, мм²", en: "Area, mm²"}
heading.y: {uk: "y, мм", ru: "y, мм", en: "y, mm"}
heading.z: {uk: "z, мм", ru: "z, мм", en: "z, mm"}
heading.lx: {uk: "lx, мм", ru: "lx, мм", en: "lx, mm"}
heading.ly: {uk: "ly, мм", ru: "ly, мм", en: "ly, mm"}
heading.a1: {uk: "a1, мм", ru: "a1, мм", en: "a1, mm"}
heading.a2: {uk: "a2, мм", ru: "a2, мм", en: "a2, mm"}
heading.cx: {uk: "cx, мм", ru: "cx, мм", en: "cx, mm"}
heading.cy: {uk: "cy, мм", ru: "cy, мм", en: "cy, mm"}
heading.tf: {uk: "tf, мм", ru: "tf, мм", en: "tf, mm"}
heading.tw: {uk: "tw, мм", ru: "tw, мм", en: "tw, mm"}
heading.face: {uk: "Грань", ru: "Грань", en: "Face"}
heading.cover: {uk: "Захисний шар, мм", ru: "Защитный слой, мм", en: "Cover, mm"}
heading.side_cover: {uk: "Захисний шар збоку, мм", ru: "Защитный слой сбоку, мм", en: "Side cover, mm"}
heading.corners: {uk: "З кутовими", ru: "С угловыми", en: "Corners"}
heading.prestress: {uk: "Попереднє напруження, МПа", ru: "Предварительное напряжение, МПа", en: "Prestress, MPa"}
heading.spacing: {uk: "Крок, мм", ru: "Шаг, мм", en: "Spacing, mm"}
heading.direction: {uk: "Напрям|Напрямок", ru: "Направление", en: "Direction"}
heading.links: {uk: "Хомути|Поперечна арматура", ru: "Хомуты|Поперечная арматура", en: "Links|Stirrups|Ties"}
heading.legs: {uk: "зрізів|зрізи|кількість зрізів", ru: "срезов|срезы|число срезов|ветвей", en: "legs"}
heading.legs_y: {uk: "зрізів уздовж y", ru: "срезов вдоль y", en: "legs along y"}
heading.tied: {uk: "закріплені стрижні", ru: "закреплённые стержни", en: "tied"}
heading.closed: {uk: "замкнені", ru: "замкнутые", en: "closed"}
heading.welded: {uk: "зварні", ru: "сварные", en: "welded"}
heading.end_spacing: {uk: "крок біля кінців, мм", ru: "шаг у концов, мм", en: "end spacing, mm"}
heading.without_links: {uk: "Без хомутів", ru: "Без хомутов", en: "Without links"}
heading.shear_steel: {uk: "Поперечні стрижні плити", ru: "Поперечные стержни плиты", en: "Shear steel"}
heading.edge_bars: {uk: "П-подібні стрижні на краях", ru: "П-образные стержни по краям", en: "Edge bars"}
heading.cover_mesh: {uk: "Сітка в захисному шарі", ru: "Сетка в защитном слое", en: "Cover mesh"}
heading.bent_bars: {uk: "Відгини", ru: "Отгибы", en: "Bent bars"}
heading.angle: {uk: "Кут, °", ru: "Угол, °", en: "Angle, °"}
heading.cross_bars: {uk: "Розподільна арматура", ru: "Распределительная арматура", en: "Cross bars"}
heading.meshes: {uk: "Сітки", ru: "Сетки", en: "Meshes"}
heading.count: {uk: "кількість", ru: "количество", en: "count"}
heading.first: {uk: "відступ, мм", ru: "отступ, мм", en: "first, mm"}
heading.spiral: {uk: "Спіраль", ru: "Спираль", en: "Spiral"}
heading.core: {uk: "ядро, мм", ru: "ядро, мм", en: "core, mm"}
heading.profile: {uk: "Профіль", ru: "Профиль", en: "Profile"}
heading.prestressing: {uk: "Натяг", ru: "Натяжение", en: "Prestressing"}
heading.initial: {uk: "початкове напруження, МПа", ru: "начальное напряжение, МПа", en: "initial, MPa"}
heading.tensioning: {uk: "спосіб", ru: "способ", en: "tensioning"}
heading.transfer_strength: {uk: "передавальна міцність, МПа", ru: "передаточная прочность, МПа", en: "transfer strength, MPa"}
heading.transfer_moment: {uk: "момент під час обтиску, кН·м", ru: "момент при обжатии, кН·м", en: "transfer moment, kN·m"}
heading.bed_length: {uk: "довжина стенда, мм", ru: "длина стенда, мм", en: "bed length, mm"}
heading.anchor_slip: {uk: "зсув анкерів, мм", ru: "смещение анкеров, мм", en: "anchor slip, mm"}
heading.temperature_difference: {uk: "перепад температур, °C", ru: "перепад температур, °C", en: "temperature difference, °C"}
heading.form_loss: {uk: "втрати від форми, МПа", ru: "потери от формы, МПа", en: "form loss, MPa"}
heading.friction_loss: {uk: "втрати від тертя, МПа", ru: "потери от трения, МПа", en: "friction loss, MPa"}
heading.stabilised: {uk: "стабілізована арматура", ru: "стабилизированная арматура", en: "stabilised"}
heading.duct: {uk: "канал, мм", ru: "канал, мм", en: "duct, mm"}

# A section as its drawing gives it
heading.size: {uk: "b×h|Розмір|bxh", ru: "b×h|Размер", en: "b×h|Size"}
heading.drawn.bottom_bars: {uk: "Нижні стрижні|Нижня арматура|Нижня|Низ", ru: "Нижние стержни|Нижняя арматура|Нижняя|Низ", en: "Bottom bars|Bottom"}
heading.top_bars: {uk: "Верхні стрижні|Верхня арматура|Верхня|Верх", ru: "Верхние стержни|Верхняя арматура|Верхняя|Верх", en: "Top bars|Top"}
heading.left_bars: {uk: "Стрижні зліва", ru: "Стержни слева", en: "Left bars"}
heading.right_bars: {uk: "Стрижні справа", ru: "Стержни справа", en: "Right bars"}
heading.side_bars: {uk: "Бічні стрижні разом|Бічні стрижні|Бічна арматура|Бічна", ru: "Боковые стержни всего|Боковые стержни|Боковая арматура|Боковая", en: "Side bars in all|Side"}
heading.perimeter_bars: {uk: "Стрижні по периметру|По периметру", ru: "Стержни по периметру", en: "Perimeter bars|Perimeter"}
heading.bottom_x: {uk: "Низ x|Нижня x", ru: "Низ x|Нижняя x", en: "Bottom x"}
heading.bottom_y: {uk: "Низ y|Нижня y", ru: "Низ y|Нижняя y", en: "Bottom y"}
heading.top_x: {uk: "Верх x|Верхня x", ru: "Верх x|Верхняя x", en: "Top x"}
heading.top_y: {uk: "Верх y|Верхня y", ru: "Верх y|Верхняя y", en: "Top y"}
heading.drawn.steel: {uk: "Клас арматури|Арматура клас|Сталь", ru: "Класс арматуры|Арматура класс|Сталь", en: "Steel|Steel class"}
heading.top_cover: {uk: "Захисний шар зверху, мм", ru: "Защитный слой сверху, мм", en: "Top cover, mm"}
heading.row_gap: {uk: "Просвіт між рядами, мм", ru: "Просвет между рядами, мм", en: "Row gap, mm"}
heading.outer_layer: {uk: "Зовнішній шар", ru: "Наружный слой", en: "Outer layer"}

# Members
heading.members.id: {uk: "Марка|Елемент|Марка елемента", ru: "Марка|Элемент|Марка элемента", en: "Mark|Member"}
heading.kind: {uk: "Тип|Вид|Тип елемента", ru: "Тип|Вид|Тип элемента", en: "Kind|Type"}
heading.section: {uk: "Переріз|Перетин", ru: "Сечение", en: "Section"}
heading.zones: {uk: "Ділянки", ru: "Участки", en: "Zones"}
heading.from: {uk: "Від, мм", ru: "От, мм", en: "From, mm"}
heading.to: {uk: "До, мм", ru: "До, мм", en: "To, mm"}
heading.length: {uk: "Довжина, мм|L", ru: "Длина, мм", en: "Length, mm"}
heading.support: {uk: "Опирання|Обпирання|Схема", ru: "Опирание|Схема", en: "Support"}
heading.exposure: {uk: "Клас середовища|Клас умов експлуатації", ru: "Класс среды|Класс условий эксплуатации", en: "Exposure|Exposure class"}
heading.effective_length: {uk: "Розрахункова довжина, мм|l0", ru: "Расчётная длина, мм", en: "Effective length, mm"}
heading.elements: {uk: "Скінченні елементи|СЕ|Номери СЕ", ru: "Конечные элементы|КЭ|Номера КЭ", en: "Elements|Finite elements"}
heading.elements.id: {uk: "Номер СЕ", ru: "Номер КЭ", en: "Element"}
heading.axes_aligned: {uk: "Осі узгоджені", ru: "Оси согласованы", en: "Axes aligned"}
heading.importance: {uk: "Категорія відповідальності", ru: "Категория ответственности", en: "Importance"}
heading.on_columns: {uk: "На колонах", ru: "На колоннах", en: "On columns"}
heading.deep_beam: {uk: "Балка-стінка", ru: "Балка-стенка", en: "Deep beam"}
heading.blinding: {uk: "Бетонна підготовка", ru: "Бетонная подготовка", en: "Blinding"}
heading.braced: {uk: "Розкріплений", ru: "Раскреплён", en: "Braced"}
heading.flange: {uk: "Полиця", ru: "Полка", en: "Flange"}
heading.loading: {uk: "Навантаження", ru: "Нагрузка", en: "Loading"}
heading.span_position: {uk: "Положення прольоту", ru: "Положение пролёта", en: "Span position"}
heading.brittle_finishes: {uk: "Крихке опорядження", ru: "Хрупкая отделка", en: "Brittle finishes"}
heading.limit_equilibrium: {uk: "Гранична рівновага", ru: "Предельное равновесие", en: "Limit equilibrium"}
heading.limit_equilibrium.divisions: {uk: "поділок", ru: "делений", en: "divisions"}
heading.lower_bound: {uk: "нижня оцінка", ru: "нижняя оценка", en: "lower bound"}
heading.arching: {uk: "розпір", ru: "распор", en: "arching"}
heading.arching.compliance: {uk: "піддатливість контуру", ru: "податливость контура", en: "compliance"}
heading.arching.deflection: {uk: "прогин при руйнуванні, мм", ru: "прогиб при разрушении, мм", en: "deflection, mm"}
heading.limit_equilibrium.ring: {uk: "діаметр стіни, мм", ru: "диаметр стены, мм", en: "ring, mm"}
heading.deflection_limit: {uk: "Граничний прогин, мм", ru: "Предельный прогиб, мм", en: "Deflection limit, mm"}
heading.precamber: {uk: "Будівельний підйом, мм", ru: "Строительный подъём, мм", en: "Precamber, mm"}
heading.end_support: {uk: "Крайня опора", ru: "Крайняя опора", en: "End support"}
heading.embedment: {uk: "заведення за грань, мм", ru: "заведение за грань, мм", en: "embedment, mm"}
heading.width: {uk: "ширина, мм", ru: "ширина, мм", en: "width, mm"}
heading.bottom_share: {uk: "частка нижніх стрижнів", ru: "доля нижних стержней", en: "bottom share"}
heading.top_share: {uk: "частка верхніх стрижнів", ru: "доля верхних стержней", en: "top share"}
heading.top_length: {uk: "довжина верхніх стрижнів, мм", ru: "длина верхних стержней, мм", en: "top length, mm"}
heading.anchorages: {uk: "Анкерування", ru: "Анкеровка", en: "Anchorages"}
heading.at: {uk: "x, мм|Відстань|Координата", ru: "x, мм|Расстояние|Координата", en: "x, mm|Station"}
heading.stress: {uk: "Стан стрижня", ru: "Состояние стержня", en: "Stress"}
heading.bond: {uk: "Зчеплення", ru: "Сцепление", en: "Bond"}
heading.used: {uk: "Використання", ru: "Использование", en: "Used"}
heading.end: {uk: "Кінець", ru: "Конец", en: "End"}
heading.mandrel: {uk: "Оправка, мм", ru: "Оправка, мм", en: "Mandrel, mm"}
heading.welded_bars: {uk: "Приварені стрижні", ru: "Приваренные стержни", en: "Welded bars"}
heading.pressure: {uk: "Поперечний тиск, МПа", ru: "Поперечное давление, МПа", en: "Pressure, MPa"}
heading.footing: {uk: "Фундамент", ru: "Фундамент", en: "Footing"}
heading.column: {uk: "колона, мм", ru: "колонна, мм", en: "column, mm"}
heading.footing.d: {uk: "d, мм", ru: "d, мм", en: "d, mm"}
heading.laps: {uk: "Напуски", ru: "Нахлёсты", en: "Laps"}
heading.share: {uk: "Частка", ru: "Доля", en: "Share"}
heading.gap: {uk: "Просвіт, мм", ru: "Просвет, мм", en: "Gap, mm"}
heading.stagger: {uk: "Розбіжка, мм", ru: "Разбежка, мм", en: "Stagger, mm"}
heading.bearings: {uk: "Місцевий стиск", ru: "Местное сжатие", en: "Bearings"}
heading.force: {uk: "Сила, кН", ru: "Сила, кН", en: "Force, kN"}
heading.edge1: {uk: "До краю 1, мм", ru: "До края 1, мм", en: "Edge 1, mm"}
heading.edge2: {uk: "До краю 2, мм", ru: "До края 2, мм", en: "Edge 2, mm"}
heading.uniform: {uk: "Рівномірно", ru: "Равномерно", en: "Uniform"}
heading.depth: {uk: "Глибина, мм", ru: "Глубина, мм", en: "Depth, mm"}
heading.plan: {uk: "План", ru: "План", en: "Plan"}
heading.plan.size: {uk: "розміри, мм", ru: "размеры, мм", en: "size, mm"}
heading.plan.diameter: {uk: "діаметр, мм", ru: "диаметр, мм", en: "diameter, mm"}
heading.plan.openings: {uk: "отвори", ru: "отверстия", en: "openings"}
heading.plan.edges: {uk: "краї", ru: "края", en: "edges"}
heading.plan.walls: {uk: "стіни", ru: "стены", en: "walls"}
heading.plan.columns: {uk: "колони", ru: "колонны", en: "columns"}
heading.plan.bearings: {uk: "опори", ru: "опоры", en: "bearings"}
heading.plan.bed: {uk: "коефіцієнт постелі, кН/м³", ru: "коэффициент постели, кН/м³", en: "bed, kN/m³"}
heading.plan.mesh: {uk: "сітка, мм", ru: "сетка, мм", en: "mesh, mm"}
heading.plan.loads: {uk: "навантаження", ru: "нагрузки", en: "loads"}
heading.plan.loads.p: {uk: "тиск, кПа", ru: "давление, кПа", en: "pressure, kPa"}
heading.plan.loads.P: {uk: "сила, кН", ru: "сила, кН", en: "force, kN"}
heading.plan.openings.at: {uk: "центр, мм", ru: "центр, мм", en: "centre, mm"}
heading.plan.openings.size: {uk: "розміри, мм", ru: "размеры, мм", en: "size, mm"}
heading.plan.columns.at: {uk: "центр, мм", ru: "центр, мм", en: "centre, mm"}
heading.plan.columns.size: {uk: "розміри, мм", ru: "размеры, мм", en: "size, mm"}
heading.plan.loads.at: {uk: "центр, мм", ru: "центр, мм", en: "centre, mm"}
heading.plan.loads.size: {uk: "розміри, мм", ru: "размеры, мм", en: "size, mm"}
heading.joint: {uk: "Стик", ru: "Стык", en: "Joint"}
heading.edge_x: {uk: "до краю x, мм", ru: "до края x, мм", en: "edge x, mm"}
heading.edge_y: {uk: "до краю y, мм", ru: "до края y, мм", en: "edge y, mm"}
heading.tension_face: {uk: "розтягнута грань", ru: "растянутая грань", en: "tension face"}
heading.opening: {uk: "до отвору, мм", ru: "до отверстия, мм", en: "opening, mm"}
heading.joint.bottom_bars: {uk: "нижніх стрижнів", ru: "нижних стержней", en: "bottom bars"}
heading.radial_spacing: {uk: "радіальний крок, мм", ru: "радиальный шаг, мм", en: "radial spacing, mm"}
heading.rows: {uk: "рядів", ru: "рядов", en: "rows"}
heading.per_row: {uk: "у ряду", ru: "в ряду", en: "per row"}
heading.survey: {uk: "Обстеження", ru: "Обследование", en: "Survey"}
heading.corrosion: {uk: "корозія", ru: "коррозия", en: "corrosion"}
heading.lost_cover: {uk: "втрачений шар, мм", ru: "утраченный слой, мм", en: "lost cover, mm"}
heading.category: {uk: "категорія", ru: "категория", en: "category"}

# Forces and load cases
heading.forces: {uk: "Зусилля", ru: "Усилия", en: "Forces"}
heading.state: {uk: "Стан|Граничний стан", ru: "Состояние|Предельное состояние", en: "State|Limit state"}
heading.forces.name: {uk: "Сполучення|Комбінація|Назва", ru: "Сочетание|Комбинация|Название", en: "Combination"}
heading.N: {uk: "N, кН", ru: "N, кН", en: "N, kN"}
heading.Qy: {uk: "Qy, кН", ru: "Qy, кН", en: "Qy, kN"}
heading.Qz: {uk: "Qz, кН", ru: "Qz, кН", en: "Qz, kN"}
heading.F: {uk: "F, кН", ru: "F, кН", en: "F, kN"}
heading.My: {uk: "My, кН·м", ru: "My, кН·м", en: "My, kN·m"}
heading.Mz: {uk: "Mz, кН·м", ru: "Mz, кН·м", en: "Mz, kN·m"}
heading.Mx: {uk: "Mx, кН·м", ru: "Mx, кН·м", en: "Mx, kN·m"}
heading.M: {uk: "M, кН·м", ru: "M, кН·м", en: "M, kN·m"}
heading.T: {uk: "T, кН·м|Mk", ru: "T, кН·м|Mk", en: "T, kN·m"}
heading.Mxy: {uk: "Mxy, кН·м/м", ru: "Mxy, кН·м/м", en: "Mxy, kN·m/m"}
heading.Nx: {uk: "Nx, кН/м", ru: "Nx, кН/м", en: "Nx, kN/m"}
heading.Ny: {uk: "Ny, кН/м", ru: "Ny, кН/м", en: "Ny, kN/m"}
heading.Nxy: {uk: "Nxy, кН/м", ru: "Nxy, кН/м", en: "Nxy, kN/m"}
heading.Qx: {uk: "Qx, кН/м", ru: "Qx, кН/м", en: "Qx, kN/m"}
heading.q: {uk: "q, кН/м", ru: "q, кН/м", en: "q, kN/m"}
heading.long: {uk: "Тривала частина|Тривалі", ru: "Длительная часть|Длительные", en: "Long-term"}
heading.shear_span: {uk: "Проліт зрізу, мм", ru: "Пролёт среза, мм", en: "Shear span, mm"}
heading.short_duration: {uk: "Нетривала дія", ru: "Непродолжительное действие", en: "Short duration"}
heading.load_cases.id: {uk: "Номер|№|Завантаження", ru: "Номер|№|Загружение", en: "Case|No.|Load case"}
heading.values: {uk: "Значення", ru: "Значения", en: "Values"}
heading.gamma_f: {uk: "γf", ru: "γf", en: "γf"}
heading.gamma_f_min: {uk: "γf найменший", ru: "γf наименьший", en: "γf least"}
heading.gamma_fe: {uk: "γfe", ru: "γfe", en: "γfe"}
heading.long_share: {uk: "Тривала частка", ru: "Длительная доля", en: "Long-term share"}
heading.fire_share: {uk: "Частка при пожежі", ru: "Доля при пожаре", en: "Fire share"}
heading.reversible: {uk: "Знакозмінне", ru: "Знакопеременное", en: "Reversible"}
heading.exclusive: {uk: "Група взаємовиключних", ru: "Группа взаимоисключающих", en: "Exclusive"}
heading.source: {uk: "Спільне джерело", ru: "Общий источник", en: "Source"}

# Fire
heading.fire: {uk: "Пожежа|Вогнестійкість", ru: "Пожар|Огнестойкость", en: "Fire"}
heading.role: {uk: "Роль", ru: "Роль", en: "Role"}
heading.sides: {uk: "Обігрівані грані|Грані", ru: "Обогреваемые грани|Грани", en: "Heated sides"}
heading.required: {uk: "Потрібний клас|Клас вогнестійкості", ru: "Требуемый предел|Предел огнестойкости", en: "Required class"}
heading.moisture: {uk: "Вологість бетону, %", ru: "Влажность бетона, %", en: "Moisture, %"}
heading.density: {uk: "Густина, кг/м³", ru: "Плотность, кг/м³", en: "Density, kg/m³"}
heading.aggregate: {uk: "Заповнювач", ru: "Заполнитель", en: "Aggregate"}
heading.conductivity: {uk: "Теплопровідність", ru: "Теплопроводность", en: "Conductivity"}
heading.curve: {uk: "Температурний режим", ru: "Температурный режим", en: "Curve"}
heading.protection: {uk: "Вогнезахист", ru: "Огнезащита", en: "Protection"}
heading.material: {uk: "матеріал", ru: "материал", en: "material"}
heading.thickness: {uk: "товщина, мм", ru: "толщина, мм", en: "thickness, mm"}
heading.specific_heat: {uk: "теплоємність", ru: "теплоёмкость", en: "specific heat"}
heading.combustible: {uk: "горючий", ru: "горючий", en: "combustible"}
heading.screed: {uk: "Стяжка, мм", ru: "Стяжка, мм", en: "Screed, mm"}
heading.barrier: {uk: "Тип перешкоди", ru: "Тип преграды", en: "Barrier"}
heading.stability: {uk: "Забезпечує стійкість", ru: "Обеспечивает устойчивость", en: "Stability"}
heading.supports: {uk: "Спирається на", ru: "Опирается на", en: "Rests on"}
heading.spread: {uk: "Поширення вогню", ru: "Распространение огня", en: "Spread"}
heading.span_ratio: {uk: "Відношення прольотів", ru: "Отношение пролётов", en: "Span ratio"}
heading.flat_slab: {uk: "Безбалкова плита", ru: "Безбалочная плита", en: "Flat slab"}
heading.redistribution: {uk: "Перерозподіл", ru: "Перераспределение", en: "Redistribution"}
heading.end_cages: {uk: "Приопорні каркаси", ru: "Приопорные каркасы", en: "End cages"}
heading.end_gap: {uk: "Зазор на опорі, мм", ru: "Зазор на опоре, мм", en: "End gap, mm"}
heading.joint_width: {uk: "Ширина шва, мм", ru: "Ширина шва, мм", en: "Joint width, mm"}
heading.joint_cover: {uk: "Бетон над стиком, мм", ru: "Бетон над стыком, мм", en: "Joint cover, mm"}
heading.room: {uk: "Приміщення", ru: "Помещение", en: "Room"}
heading.fire_load: {uk: "пожежне навантаження, МДж/м²", ru: "пожарная нагрузка, МДж/м²", en: "fire load, MJ/m²"}
heading.floor_area: {uk: "площа підлоги, м²", ru: "площадь пола, м²", en: "floor area, m²"}
heading.wall_openings: {uk: "прорізи в стінах, м²", ru: "проёмы в стенах, м²", en: "wall openings, m²"}
heading.roof_openings: {uk: "прорізи в покритті, м²", ru: "проёмы в покрытии, м²", en: "roof openings, m²"}
heading.portal: {uk: "Рама", ru: "Рама", en: "Portal"}
heading.portal.base: {uk: "опора", ru: "опора", en: "base"}
heading.column_stiffness: {uk: "жорсткість колони, кН·м²", ru: "жёсткость колонны, кН·м²", en: "column stiffness, kN·m²"}
heading.beam_stiffness: {uk: "жорсткість ригеля, кН·м²", ru: "жёсткость ригеля, кН·м²", en: "beam stiffness, kN·m²"}
heading.rise: {uk: "нагрів, °C", ru: "нагрев, °C", en: "rise, °C"}
heading.gradient: {uk: "перепад, °C", ru: "перепад, °C", en: "gradient, °C"}
heading.springs.x: {uk: "x, кН/м", ru: "x, кН/м", en: "x, kN/m"}
heading.springs.y: {uk: "y, кН/м", ru: "y, кН/м", en: "y, kN/m"}
heading.springs.z: {uk: "z, кН/м", ru: "z, кН/м", en: "z, kN/m"}
