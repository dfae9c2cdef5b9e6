source:
  uk: "Чернетку створено з файлу {file}. Чого файл не містить, того немає й тут."
  ru: "Черновик создан из файла {file}. Чего файл не содержит, того нет и здесь."
  en: "Drafted from {file}. What the file does not state is not here either."
count:
  uk: "{group}: прочитано {read} (з них зазначено як бетонні {concrete}), перенесено {taken}, пропущено {left_out}."
  ru: "{group}: прочитано {read} (из них указаны как бетонные {concrete}), перенесено {taken}, пропущено {left_out}."
  en: "{group}: {read} read ({concrete} stated to be concrete), {taken} imported, {left_out} left out."
group.bars: {uk: "Стрижневі елементи", ru: "Стержневые элементы", en: "Bar members"}
group.ribs: {uk: "Ребра плит", ru: "Рёбра плит", en: "Ribs of slabs"}
group.surfaces: {uk: "Пластини", ru: "Пластины", en: "Surfaces"}
group.beams: {uk: "Балки", ru: "Балки", en: "Beams"}
group.columns: {uk: "Колони", ru: "Колонны", en: "Columns"}
group.slabs: {uk: "Плити", ru: "Плиты", en: "Slabs"}
group.walls: {uk: "Стіни", ru: "Стены", en: "Walls"}
nothing:
  uk: "Перевіряти нічого: у файлі немає бетонних балок, колон, плит чи стін. Відомість не створено."
  ru: "Проверять нечего: в файле нет бетонных балок, колонн, плит или стен. Ведомость не создана."
  en: "There is nothing to check: the file has no concrete beams, columns, slabs or walls. No schedule was written."
none_taken:
  uk: "Жодного елемента не вдалося перенести з наведених причин. Відомість не створено."
  ru: "Ни один элемент не удалось перенести по указанным причинам. Ведомость не создана."
  en: "No member could be imported, for the reasons above. No schedule was written."
written:
  uk: "Записано {file}. Доповніть відомість і передайте її команді normcheck check."
  ru: "Записан {file}. Дополните ведомость и передайте её команде normcheck check."
  en: "Wrote {file}. Complete it, then give it to normcheck check."
head.left_out:
  uk: "ПРОПУЩЕНО (не перевірятиметься, доки ви не додасте це самі)"
  ru: "ПРОПУЩЕНО (не будет проверяться, пока вы не добавите это сами)"
  en: "LEFT OUT (not checked unless you add it yourself)"
head.complete: {uk: "ДОПОВНІТЬ", ru: "ДОПОЛНИТЕ", en: "TO COMPLETE"}
head.verify: {uk: "ЗВІРТЕ", ru: "СВЕРЬТЕ", en: "TO VERIFY"}
out.material: {uk: "Не бетон ({material})", ru: "Не бетон ({material})", en: "Not concrete ({material})"}
out.composite:
  uk: "Переріз із кількох матеріалів"
  ru: "Сечение из нескольких материалов"
  en: "A section of several materials"
out.shape:
  uk: "Форма перерізу не підтримується ({shape})"
  ru: "Форма сечения не поддерживается ({shape})"
  en: "Unsupported shape of section ({shape})"
out.varying:
  uk: "Переріз змінюється за довжиною"
  ru: "Сечение меняется по длине"
  en: "The section varies along the member"
out.curved: {uk: "Криволінійний або ламаний елемент", ru: "Криволинейный или ломаный элемент", en: "Curved or cranked"}
out.rib:
  uk: "Ребро працює разом із плитою; задайте його як тавр"
  ru: "Ребро работает вместе с плитой; задайте его как тавр"
  en: "A rib acts with its slab; enter it as a tee"
out.thickness:
  uk: "Товщина {h} мм неможлива для бетонного елемента"
  ru: "Толщина {h} мм невозможна для бетонного элемента"
  en: "{h} mm thick, which no concrete member is"
out.thickness_varies:
  uk: "Немає однієї сталої товщини"
  ru: "Нет одной постоянной толщины"
  en: "No one constant thickness"
out.length:
  uk: "Довжина {length} мм поза межами, які допускає модель"
  ru: "Длина {length} мм вне пределов, допускаемых моделью"
  en: "{length} mm long, which is outside the model's limits"
out.sizes: {uk: "Неможливі розміри або контур", ru: "Невозможные размеры или контур", en: "Impossible sizes or outline"}
out.pieces:
  uk: "Складається з кількох окремих тіл"
  ru: "Состоит из нескольких отдельных тел"
  en: "Made of several separate solids"
out.no_body: {uk: "Не має геометрії", ru: "Не имеет геометрии", en: "Has no geometry"}
out.body:
  uk: "Тіло не є витягнутим профілем ({body}); експортуйте елементи як тіла витягування"
  ru: "Тело не является выдавленным профилем ({body}); экспортируйте элементы как тела выдавливания"
  en: "The body is not an extruded profile ({body}); export members as extrusions"
out.placement:
  uk: "Спосіб розміщення не підтримується ({placement})"
  ru: "Способ размещения не поддерживается ({placement})"
  en: "Unsupported placement ({placement})"
out.sideways:
  uk: "Профіль витягнуто впоперек елемента, тож переріз невідомий"
  ru: "Профиль выдавлен поперёк элемента, поэтому сечение неизвестно"
  en: "The profile is extruded across the member, so its section is unknown"
out.hollowed:
  uk: "Виріз або порожнина на більшій частині довжини"
  ru: "Вырез или пустота на большей части длины"
  en: "A recess or void runs along most of its length"
out.layers:
  uk: "Серед шарів немає одного суцільного шару бетону"
  ru: "Среди слоёв нет одного сплошного слоя бетона"
  en: "Its layers do not hold one solid layer of concrete"
out.two_thicknesses:
  uk: "Товщина тіла {drawn} мм, а шарів {layers} мм"
  ru: "Толщина тела {drawn} мм, а слоёв {layers} мм"
  en: "Drawn {drawn} mm thick, but its layers make {layers} mm"
out.malformed:
  uk: "Його опис у файлі пошкоджено"
  ru: "Его описание в файле повреждено"
  en: "Its description in the file is malformed"
add.code: {uk: "Норми проєкту (code).", ru: "Нормы проекта (code).", en: "The project's rule pack (code)."}
add.concrete:
  uk: "Клас бетону (concrete) перерізів"
  ru: "Класс бетона (concrete) сечений"
  en: "The class of concrete (concrete) of sections"
add.bars:
  uk: "Поздовжня арматура (bars) перерізів; скопіюйте спільний переріз, якщо його елементи армовано по-різному"
  ru: "Продольная арматура (bars) сечений; скопируйте общее сечение, если его элементы армированы по-разному"
  en: "Longitudinal bars (bars) of sections; copy a shared section where its members are reinforced differently"
add.links:
  uk: "Поперечна арматура (links) перерізів"
  ru: "Поперечная арматура (links) сечений"
  en: "Links (links) of sections"
add.layers:
  uk: "Шари арматури (layers) перерізів"
  ru: "Слои арматуры (layers) сечений"
  en: "Layers of bars (layers) of sections"
add.steel:
  uk: "Клас арматури (steel) у перерізах"
  ru: "Класс арматуры (steel) в сечениях"
  en: "The class of steel (steel) in sections"
add.class:
  uk: "У {code} немає класу {grade}; замініть його або опишіть як власний матеріал у перерізах"
  ru: "В {code} нет класса {grade}; замените его или опишите как собственный материал в сечениях"
  en: "{code} has no class {grade}; replace it, or define it as a material of your own, in sections"
add.kind: {uk: "Вид (kind) елементів", ru: "Вид (kind) элементов", en: "The kind (kind) of members"}
add.length:
  uk: "Довжина, проліт або висота (length) елементів"
  ru: "Длина, пролёт или высота (length) элементов"
  en: "The length, span or height (length) of members"
add.exposure:
  uk: "Клас впливу середовища (exposure) елементів"
  ru: "Класс воздействия среды (exposure) элементов"
  en: "The exposure class (exposure) of members"
add.effective_length:
  uk: "Розрахункова довжина (effective_length) елементів"
  ru: "Расчётная длина (effective_length) элементов"
  en: "The effective length (effective_length) of members"
add.support:
  uk: "Обпирання (support) кожного елемента."
  ru: "Опирание (support) каждого элемента."
  en: "How each member is supported (support)."
add.fire:
  uk: "Для перевірки вогнестійкості: ступінь вогнестійкості будівлі (fire_degree) і роль елементів (role)."
  ru: "Для проверки огнестойкости: степень огнестойкости здания (fire_degree) и роль элементов (role)."
  en: "For fire checks, the building's degree (fire_degree) and the members' roles (role)."
add.forces:
  uk: "Зусилля: у відомості або таблицею через --forces."
  ru: "Усилия: в ведомости или таблицей через --forces."
  en: "Forces, in the schedule or as a table with --forces."
renamed:
  uk: "Назви у файлі немає або вона повторюється; вкажіть номери скінченних елементів (elements)"
  ru: "Имени в файле нет или оно повторяется; укажите номера конечных элементов (elements)"
  en: "The name in the file is missing or repeated; say which elements of a force table (elements) belong to"
ignored:
  uk: "Небетонні елементи внесено до ignored_elements, тож їхні зусилля не перевірятимуться."
  ru: "Небетонные элементы внесены в ignored_elements, поэтому их усилия не будут проверяться."
  en: "Members that are not concrete are listed in ignored_elements, so their forces will be passed over."
kind_by_direction:
  uk: "Вид елемента визначено за його напрямком"
  ru: "Вид элемента определён по его направлению"
  en: "The kind was taken from the member's direction"
class_differs:
  uk: "Матеріал має назву «{material}», але його клас {grade}; узято клас"
  ru: "Материал называется «{material}», но его класс {grade}; принят класс"
  en: 'The material is named "{material}", but its class is {grade}; the class was taken'
openings:
  uk: "Отвори й вирізи не перенесено"
  ru: "Отверстия и вырезы не перенесены"
  en: "Openings and recesses were not imported"
saf.axes:
  uk: "Перерізи задано в місцевих осях елементів, як і результати SAF: h уздовж z, низ з боку −z. Кут повороту (angle) не потрібен."
  ru: "Сечения заданы в местных осях элементов, как и результаты SAF: h вдоль z, низ со стороны −z. Угол поворота (angle) не нужен."
  en: "Sections are in the members' local axes, as SAF's results are: h lies along z and the bottom is the −z face. No angle is needed."
saf.forces:
  uk: "Довжину взято між кінцевими вузлами, і вона може охоплювати кілька прольотів. Результати з файлу SAF передайте через --forces, не змінюючи марок елементів."
  ru: "Длина взята между концевыми узлами и может охватывать несколько пролётов. Результаты из файла SAF передайте через --forces, не меняя марок элементов."
  en: "A length is between the end nodes, and may cover several spans. Give the SAF file's results with --forces, and keep the members' ids."
saf.length:
  uk: "Стовпець Length не відповідає вузлам; довжину взято за вузлами"
  ru: "Столбец Length не соответствует узлам; длина принята по узлам"
  en: "The Length column disagrees with the nodes; the nodes were believed"
saf.rolled:
  uk: "Місцеву вісь z повернуто на {angle}° від напрямку вгору, тож низ перерізу не є нижньою гранню; врахуйте це в арматурі та гранях нагріву"
  ru: "Местная ось z повёрнута на {angle}° от направления вверх, поэтому низ сечения не является нижней гранью; учтите это в арматуре и гранях нагрева"
  en: "Local z is turned {angle}° from upwards, so the section's bottom is not the underside; allow for it in bars and heated sides"
saf.region:
  uk: "Ділянки завтовшки {h} мм з матеріалу {material} не перенесено; додайте їх окремими елементами"
  ru: "Участки толщиной {h} мм из материала {material} не перенесены; добавьте их отдельными элементами"
  en: "Regions {h} mm thick, of {material}, were not imported; add them as members of their own"
ifc.axes:
  uk: "Довжини взято за тілами, а не між осями опор. У балки h спрямовано вгору; у колони b є стороною, найближчою до осі X проєкту. Для таблиці зусиль вкажіть номери скінченних елементів (elements) і звірте їхні осі."
  ru: "Длины взяты по телам, а не между осями опор. У балки h направлена вверх; у колонны b — сторона, ближайшая к оси X проекта. Для таблицы усилий укажите номера конечных элементов (elements) и сверьте их оси."
  en: "Lengths are those of the solids, and not between supports. A beam's h points up; a column's b is the side nearest the project's X axis. For a force table, list each member's elements and compare their axes."
ifc.material_unknown:
  uk: "З файлу не видно, чи це бетон (матеріал: {material}); вилучіть елементи, які не є бетонними"
  ru: "Из файла не видно, бетон ли это (материал: {material}); удалите элементы, которые не являются бетонными"
  en: "The file does not show that these are concrete (material: {material}); remove those that are not"
ifc.materials:
  uk: "Зазначено кілька матеріалів ({materials}), а все тіло взято за бетон"
  ru: "Указано несколько материалов ({materials}), а всё тело принято за бетон"
  en: "Several materials are named ({materials}), and the whole body was taken as concrete"
ifc.class_by_name:
  uk: "Клас бетону взято з назви матеріалу «{material}»"
  ru: "Класс бетона взят из названия материала «{material}»"
  en: 'The class of concrete was taken from the material''s name, "{material}"'
ifc.exposure:
  uk: "Клас впливу «{text}» не розпізнано, тож вважається незазначеним"
  ru: "Класс воздействия «{text}» не распознан и считается неуказанным"
  en: 'The exposure "{text}" is not a class, and counts as not stated'
ifc.cover:
  uk: "Заявлений захисний шар {cover} мм ({key}) до відомості не внесено"
  ru: "Заявленный защитный слой {cover} мм ({key}) в ведомость не внесён"
  en: "A stated cover of {cover} mm ({key}) was not entered"
ifc.fire_claim:
  uk: "Клас вогнестійкості з файлу є лише заявою; його внесено як вимогу (required), яку треба перевірити"
  ru: "Предел огнестойкости из файла — лишь заявление; он внесён как требование (required), которое нужно проверить"
  en: "The file's fire rating is only a claim; it was entered as the requirement (required) to be checked"
ifc.fire_unread:
  uk: "«{text}» не є класом вогнестійкості такого елемента, тож клас вважається незазначеним"
  ru: "«{text}» не является пределом огнестойкости такого элемента, поэтому предел считается неуказанным"
  en: '"{text}" is not a fire class for such a member, so the rating counts as not stated'
ifc.rolled:
  uk: "Переріз повернуто на {angle}° від вертикалі, і задано його у власних осях"
  ru: "Сечение повёрнуто на {angle}° от вертикали и задано в собственных осях"
  en: "The section is turned {angle}° from upright, and is given in its own axes"
ifc.cut:
  uk: "Торці обрізано, тож довжину не перенесено"
  ru: "Торцы обрезаны, поэтому длина не перенесена"
  en: "The ends are cut, so the length was not imported"
ifc.layers_alone:
  uk: "Товщину взято з шарів матеріалу; з тілом її звірити не вдалося"
  ru: "Толщина взята из слоёв материала; с телом её сверить не удалось"
  en: "The thickness is from the material's layers, and could not be compared with the body"
ifc.finishes:
  uk: "Перенесено лише шар бетону, без інших шарів"
  ru: "Перенесён только слой бетона, без остальных слоёв"
  en: "Only the layer of concrete was imported, without the other layers"
ifc.links:
  uk: "Хомутів знайдено {count}, від {first} до {last} мм"
  ru: "Хомутов найдено {count}, от {first} до {last} мм"
  en: "{count} links were found, from {first} to {last} mm"
ifc.links_vary:
  uk: "Хомути змінюються за довжиною; взято найбільший проміжок (зокрема до торця), найменші діаметр і кількість віток. Для точності задайте ділянки (zones)"
  ru: "Хомуты меняются по длине; приняты наибольший промежуток (в том числе до торца), наименьшие диаметр и число ветвей. Для точности задайте участки (zones)"
  en: "The links vary along the member; the widest gap, ends included, and the least diameter and legs were taken. Give zones to do better"
ifc.short_bars:
  uk: "{count}Ø{d} на z = {z} проходять лише від {start} до {stop} мм, і їх не перенесено; задайте їх ділянками (zones)"
  ru: "{count}Ø{d} на z = {z} проходят только от {start} до {stop} мм и не перенесены; задайте их участками (zones)"
  en: "{count}Ø{d} at z = {z} run only from {start} to {stop} mm and were not imported; add them in zones"
ifc.bars:
  uk: "Арматурних стрижнів прочитано {read}, перенесено {used}, пропущено {rest}. Переносяться лише хомути та стрижні на всю довжину стрижневих елементів; арматура плит і стін не переноситься."
  ru: "Арматурных стержней прочитано {read}, перенесено {used}, пропущено {rest}. Переносятся только хомуты и стержни на всю длину стержневых элементов; арматура плит и стен не переносится."
  en: "Reinforcing bars: {read} read, {used} imported, {rest} left out. Only the links and full-length bars of bar members are imported, and no bars of plates or walls."
ifc.bars_unread:
  uk: "Не прочитано об'єктів арматури: {count}. Вони не задані віссю з радіусом, або радіус суперечить діаметру, тож армування може бути неповним."
  ru: "Не прочитано объектов арматуры: {count}. Они не заданы осью с радиусом, либо радиус противоречит диаметру, поэтому армирование может быть неполным."
  en: "Bar objects not read: {count}. They are not a centre line with a radius, or the radius contradicts the diameter, so sections may lack bars."
ifc.others:
  uk: "Об'єкти цих типів не читаються, хоча можуть бути залізобетонними: {objects}."
  ru: "Объекты этих типов не читаются, хотя могут быть железобетонными: {objects}."
  en: "Objects of these types are not read, though they may be concrete or reinforce it: {objects}."
ifc.complaints:
  uk: "Відхилень від схеми IFC: {count}. Перше: {first}"
  ru: "Отклонений от схемы IFC: {count}. Первое: {first}"
  en: "Departures from the IFC schema: {count}. The first: {first}"
