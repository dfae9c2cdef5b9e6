title:
  uk: Облік таблиць зусиль
  ru: Учёт таблиц усилий
  en: Account of the force tables
file:
  uk: Файл
  ru: Файл
  en: File
read:
  uk: Прочитано
  ru: Прочитано
  en: Read
used:
  uk: Використано
  ru: Использовано
  en: Used
rejected:
  uk: Відхилено
  ru: Отклонено
  en: Rejected
rows:
  uk: рядки
  ru: строки
  en: rows
incomplete:
  uk: Частину рядків зусиль відхилено, тому перевірка не може бути повною.
  ru: Часть строк усилий отклонена, поэтому проверка не может быть полной.
  en: Some force rows were rejected, so the check cannot be complete.
elements_without_member:
  uk: Скінченні елементи, що не належать жодній конструкції
  ru: Конечные элементы, не принадлежащие ни одной конструкции
  en: Elements with no member
elements_without_forces:
  uk: Скінченні елементи, яких бракує в таблицях
  ru: Конечные элементы, которых нет в таблицах
  en: Elements that the tables lack
members_without_forces:
  uk: Конструкції без зусиль
  ru: Конструкции без усилий
  en: Members with no forces
beams_without_midspan:
  uk: Балки без перерізу посередині прольоту
  ru: Балки без сечения в середине пролёта
  en: Beams with no midspan station
both_signs_of_mz:
  uk: Перевірено за обох знаків Mz
  ru: Проверено при обоих знаках Mz
  en: Checked under both signs of Mz
other_sheets:
  uk: "Аркуші без зусиль в елементах: {names}"
  ru: "Листы без усилий в элементах: {names}"
  en: "Sheets with no member forces: {names}"
unread_columns:
  uk: "Стовпці, які не читалися: {names}"
  ru: "Столбцы, которые не читались: {names}"
  en: "Columns that were not read: {names}"
filtered:
  uk: "Таблицю вивантажено з фільтром, і вона може бути неповною: {names}"
  ru: "Таблица выгружена с фильтром и может быть неполной: {names}"
  en: "The table was exported with a filter, and may be partial: {names}"
mode:
  uk: Форма коливань або втрати стійкості, а не дія навантаження
  ru: Форма колебаний или потери устойчивости, а не действие нагрузки
  en: A mode shape, not the effect of a load
ignored:
  uk: Елемент указано в project.ignored_elements
  ru: Элемент указан в project.ignored_elements
  en: The element is listed in project.ignored_elements
ignored_case:
  uk: "Завантаження має kind: ignored"
  ru: "Загружение имеет kind: ignored"
  en: "The load case has kind: ignored"
other_group:
  uk: РСЗ іншої групи граничних станів; щоб їх використати, подайте таблицю ще раз із тим станом
  ru: РСУ другой группы предельных состояний; чтобы их использовать, подайте таблицу ещё раз с тем состоянием
  en: Of the other limit-state group; to use them, give the table again with that state
not_a_case:
  uk: Комбінація в таблиці, поданій як завантаження
  ru: Комбинация в таблице, поданной как загружения
  en: A combination, in a table given as load cases
not_combined:
  uk: Окреме завантаження в таблиці, поданій як комбінації
  ru: Отдельное загружение в таблице, поданной как комбинации
  en: A load case, in a table given as combinations
no_member:
  uk: Елемент не належить жодній конструкції й не вказаний у project.ignored_elements
  ru: Элемент не принадлежит ни одной конструкции и не указан в project.ignored_elements
  en: The element belongs to no member, and is not in project.ignored_elements
edges:
  uk: SAF дає зусилля лише на краях плити, а не всередині
  ru: SAF даёт усилия только на краях плиты, а не внутри
  en: SAF gives a plate's forces on its edges only, and none inside
case_envelope:
  uk: Обвідну завантаження не можна комбінувати; вивантажте комбінації
  ru: Огибающую загружения нельзя комбинировать; выгрузите комбинации
  en: The envelope of a load case cannot be combined; export the combinations
other_shape:
  uk: Зусилля стрижня задано плиті чи вузлу або навпаки
  ru: Усилия стержня заданы плите или узлу либо наоборот
  en: A bar's forces are given to a plate or a joint, or the other way round
axes:
  uk: Не вказано осей результатів плити; задайте axes_aligned або angle кожного елемента
  ru: Не указаны оси результатов плиты; задайте axes_aligned или angle каждого элемента
  en: The axes of the plate's results are not stated; give axes_aligned, or each element's angle
thickness:
  uk: Напруження множаться на одну товщину, а конструкція має кілька; розділіть її
  ru: Напряжения умножаются на одну толщину, а у конструкции их несколько; разделите её
  en: Stresses need one thickness, and the member has several; split it
beyond:
  uk: Переріз лежить за кінцем елемента
  ru: Сечение лежит за концом элемента
  en: The station lies past the element's end
joint_case:
  uk: Завантаження вузла не комбінуються; задайте розрахункові зусилля
  ru: Загружения узла не комбинируются; задайте расчётные усилия
  en: A joint's load cases are not combined; give its design forces
unknown_case:
  uk: Завантаження не описано в load_cases
  ru: Загружение не описано в load_cases
  en: The load case is not described under load_cases
missing_case:
  uk: У цьому перерізі бракує одного із завантажень
  ru: В этом сечении нет одного из загружений
  en: The station lacks one of the load cases
no_total:
  uk: Тривала частина не має повного зусилля того самого елемента, перерізу й комбінації
  ru: У длительной части нет полного усилия того же элемента, сечения и комбинации
  en: The long-term part has no total of the same element, station and combination
one_bound:
  uk: Обвідна має лише одну з меж Max і Min
  ru: У огибающей только одна из границ Max и Min
  en: The envelope has only one of Max and Min
