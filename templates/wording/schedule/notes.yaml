# Shown beside a heading. An entry serves every key whose path ends with it.
key_note.owned:
  uk: "Чого стосується рядок. Порожня клітинка — те саме, що рядком вище."
  ru: "К чему относится строка. Пустая ячейка — то же, что строкой выше."
  en: "What the row belongs to. An empty cell means the same as the row above."
key_note.named:
  uk: "Назва, на яку посилаються інші аркуші."
  ru: "Название, на которое ссылаются другие листы."
  en: "The name by which other sheets refer to it."
note.project.name:
  uk: "Друкується у звіті."
  ru: "Печатается в отчёте."
  en: "Printed in the report."
note.code:
  uk: "Набір правил, за яким перевіряти."
  ru: "Набор правил, по которому проверять."
  en: "The rule pack to check against."
note.scope:
  uk: "Теми через кому. Очистіть, щоб перевірити все."
  ru: "Темы через запятую. Очистите, чтобы проверить всё."
  en: "Topics, parted by commas. Clear it to check everything."
note.aggregate_size:
  uk: "Найбільший розмір зерна."
  ru: "Наибольший размер зерна."
  en: "The largest size."
note.fire_degree:
  uk: "Від нього залежать потрібні класи вогнестійкості."
  ru: "От неё зависят требуемые пределы огнестойкости."
  en: "It sets the required fire classes."
note.shape:
  uk: "Тавр потребує ще стовпців bf і hf, круг — d. Плита (стіна) має лише h і зусилля на метр."
  ru: "Тавру нужны ещё столбцы bf и hf, кругу — d. У плиты (стены) только h и усилия на метр."
  en: "A tee also needs the columns bf and hf, and a circle d. A slab or wall has only h, and forces per metre."
note.concrete:
  uk: "Клас або назва з аркуша матеріалів."
  ru: "Класс или название с листа материалов."
  en: "A class, or a name from the sheet of materials."
note.drawn.bottom_bars:
  uk: "3Ø25 A500C. В одному ряду: 2Ø20+2Ø16 A500C, перші стоять у кутах. Два ряди, від грані: 3Ø25; 2Ø20 A500C. Замість Ø можна писати d або ф."
  ru: "3Ø25 A500C. В одном ряду: 2Ø20+2Ø16 A500C, первые стоят в углах. Два ряда, от грани: 3Ø25; 2Ø20 A500C. Вместо Ø можно писать d или ф."
  en: "3Ø25 A500C. In one row: 2Ø20+2Ø16 A500C, with the first in the corners. Two rows, from the face inwards: 3Ø25; 2Ø20 A500C. You may type d for Ø."
note.top_bars:
  uk: "Як нижні. У таврі розподіляються по всій ширині полиці."
  ru: "Как нижние. В тавре распределяются по всей ширине полки."
  en: "As the bottom bars. In a tee they are spread over the whole flange."
note.side_bars:
  uk: "На обох боках разом, без кутових: 2Ø12 — по одному з кожного боку."
  ru: "На обеих сторонах вместе, без угловых: 2Ø12 — по одному с каждой стороны."
  en: "Of both sides together, without the corner bars: 2Ø12 is one on each side."
note.perimeter_bars:
  uk: "Рівномірно по колу або квадрату, з кутовими: 8Ø20 A500C."
  ru: "Равномерно по кругу или квадрату, с угловыми: 8Ø20 A500C."
  en: "Evenly round a circle or a square, corners included: 8Ø20 A500C."
note.cover:
  uk: "До найближчої до поверхні арматури, тобто до хомутів, якщо вони є."
  ru: "До ближайшей к поверхности арматуры, то есть до хомутов, если они есть."
  en: "To the outermost steel, which is the links if there are any."
note.row_gap:
  uk: "У світлі. Потрібен, якщо рядів два або більше."
  ru: "В свету. Нужен, если рядов два или больше."
  en: "Clear. Needed for two rows or more."
note.sections.links:
  uk: "Ø8 A240C крок 150 або Ø8/150 A240C. «Немає», якщо їх немає."
  ru: "Ø8 A240C шаг 150 или Ø8/150 A240C. «Нет», если их нет."
  en: "Ø8 A240C @ 150 or Ø8/150 A240C. \"None\" if there are none."
note.legs:
  uk: "Скільки вертикальних гілок у перерізі."
  ru: "Сколько вертикальных ветвей в сечении."
  en: "The number of upright legs in the section."
note.bottom_x:
  uk: "Для плит і стін: Ø12/200 A500C."
  ru: "Для плит и стен: Ø12/200 A500C."
  en: "For slabs and walls: Ø12/200 A500C."
note.bottom_y:
  uk: "Для плит і стін: Ø12/200 A500C."
  ru: "Для плит и стен: Ø12/200 A500C."
  en: "For slabs and walls: Ø12/200 A500C."
note.top_x:
  uk: "Для плит і стін: Ø12/200 A500C."
  ru: "Для плит и стен: Ø12/200 A500C."
  en: "For slabs and walls: Ø12/200 A500C."
note.top_y:
  uk: "Для плит і стін: Ø12/200 A500C."
  ru: "Для плит и стен: Ø12/200 A500C."
  en: "For slabs and walls: Ø12/200 A500C."
note.outer_layer:
  uk: "Стрижні якого напряму лежать ближче до граней: x чи y."
  ru: "Стержни какого направления лежат ближе к граням: x или y."
  en: "Which bars lie nearer the faces: x or y."
note.bars.y:
  uk: "Вісь стрижня від лівого краю. Для ряду — обидва кінці: 50; 250."
  ru: "Ось стержня от левого края. Для ряда — оба конца: 50; 250."
  en: "The bar's axis, from the left edge. For a row, both ends: 50; 250."
note.bars.z:
  uk: "Вісь стрижня від низу перерізу."
  ru: "Ось стержня от низа сечения."
  en: "The bar's axis, from the bottom of the section."
note.layers.z:
  uk: "Вісь стрижня від низу перерізу."
  ru: "Ось стержня от низа сечения."
  en: "The bar's axis, from the bottom of the section."
note.members.section:
  uk: "З аркуша перерізів. Якщо він змінюється по довжині, лишіть порожнім і заповніть аркуш ділянок."
  ru: "С листа сечений. Если оно меняется по длине, оставьте пустым и заполните лист участков."
  en: "From the sheet of sections. If it changes along the member, leave this empty and fill in the sheet of zones."
note.members.length:
  uk: "Одиницю можна змінити в заголовку або дописати в клітинці: 6 м."
  ru: "Единицу можно изменить в заголовке или дописать в ячейке: 6 м."
  en: "Change the unit in the heading, or type it in the cell: 6 m."
note.exposure:
  uk: "Один або кілька через кому: XC4, XF1."
  ru: "Один или несколько через запятую: XC4, XF1."
  en: "One, or several parted by commas: XC4, XF1."
note.effective_length.y:
  uk: "Для стиснутих елементів; відповідає моменту My."
  ru: "Для сжатых элементов; соответствует моменту My."
  en: "For compressed members; it goes with My."
note.elements:
  uk: "Номери в таблиці зусиль: 12, 13, 20..25. З місцем на елементі: 12 (0..3000), 13 (3000..6000)."
  ru: "Номера в таблице усилий: 12, 13, 20..25. С местом на элементе: 12 (0..3000), 13 (3000..6000)."
  en: "Numbers in a force table: 12, 13, 20..25. With their places on the member: 12 (0..3000), 13 (3000..6000)."
note.state:
  uk: "I група — міцність, II група — тріщини й прогини, пожежа — вогнестійкість."
  ru: "I группа — прочность, II группа — трещины и прогибы, пожар — огнестойкость."
  en: "ULS for strength, SLS for cracks and deflection, fire for fire resistance."
note.forces.name:
  uk: "Рядки з однією назвою і станом утворюють одне сполучення."
  ru: "Строки с одним названием и состоянием образуют одно сочетание."
  en: "Rows of one name and state are one combination."
note.at:
  uk: "Від початку елемента."
  ru: "От начала элемента."
  en: "From the start of the member."
note.forces.N:
  uk: "Додатна при розтягу. Порожня клітинка — нуль. Одиницю можна змінити в заголовку: N, тс."
  ru: "Положительна при растяжении. Пустая ячейка — ноль. Единицу можно изменить в заголовке: N, тс."
  en: "Positive in tension. An empty cell is zero. The unit may be changed in the heading: N, tf."
note.forces.My:
  uk: "Додатний розтягує низ. Для плит — на метр ширини."
  ru: "Положительный растягивает низ. Для плит — на метр ширины."
  en: "Positive stretches the bottom. For slabs it is per metre."
note.forces.Mz:
  uk: "Додатний розтягує лівий бік."
  ru: "Положительный растягивает левую сторону."
  en: "Positive stretches the left side."
note.long.My:
  uk: "Якщо порожньо, усе зусилля вважається тривалим."
  ru: "Если пусто, всё усилие считается длительным."
  en: "If empty, the whole force is taken as long-term."
note.long.N:
  uk: "Якщо порожньо, усе зусилля вважається тривалим."
  ru: "Если пусто, всё усилие считается длительным."
  en: "If empty, the whole force is taken as long-term."
note.sides:
  uk: "Через кому: низ, зліва, справа. Якщо порожньо — за типом елемента."
  ru: "Через запятую: низ, слева, справа. Если пусто — по типу элемента."
  en: "Parted by commas: bottom, left, right. If empty, they follow the member's kind."
note.required:
  uk: "Клас за проєктом, як-от R60 або REI 45. Вимога норм діє завжди."
  ru: "Предел по проекту, например R60 или REI 45. Требование норм действует всегда."
  en: "The design's own class, such as R60 or REI 45. The code's applies in any case."
note.supports:
  uk: "Марки елементів через кому."
  ru: "Марки элементов через запятую."
  en: "Marks of members, parted by commas."
note.materials.base:
  uk: "Незаповнені значення беруться з цього класу. Задані тут є остаточними."
  ru: "Незаполненные значения берутся из этого класса. Заданные здесь окончательны."
  en: "What is left empty comes from this class. Values given here are final."
note.load_cases.id:
  uk: "Як у таблиці зусиль від окремих завантажень."
  ru: "Как в таблице усилий от отдельных загружений."
  en: "As in the force table of single load cases."
note.long_share:
  uk: "Для короткочасних: 0,35 або 35 %."
  ru: "Для кратковременных: 0,35 или 35 %."
  en: "For short-term cases: 0.35 or 35 %."
note.exclusive:
  uk: "Із завантажень з однаковою назвою групи діє не більше одного."
  ru: "Из загружений с одинаковым названием группы действует не более одного."
  en: "Of the cases with one such name, at most one acts."
