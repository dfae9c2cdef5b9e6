annex:
  uk: "Додаток до експертного висновку"
  ru: "Приложение к экспертному заключению"
  en: "Annex to the expert report"
title:
  uk: "Перевірка залізобетонних конструкцій на відповідність нормам"
  ru: "Проверка железобетонных конструкций на соответствие нормам"
  en: "Code check of reinforced-concrete structures"
object:
  uk: "Об’єкт"
  ru: "Объект"
  en: "Object"
address:
  uk: "Адреса"
  ru: "Адрес"
  en: "Address"
customer:
  uk: "Замовник"
  ru: "Заказчик"
  en: "Customer"
designer:
  uk: "Проєктувальник"
  ru: "Проектировщик"
  en: "Designer"
codes:
  uk: "Норми"
  ru: "Нормы"
  en: "Codes"
scope:
  uk: "Обсяг перевірки"
  ru: "Объём проверки"
  en: "Scope"
scope_all:
  uk: "Усі теми"
  ru: "Все темы"
  en: "All topics"
excluded:
  uk: "Поза обсягом, не перевірялося"
  ru: "Вне объёма, не проверялось"
  en: "Outside the scope, not examined"
strict:
  uk: "Суворий режим: перевірки, не звірені з офіційним текстом, вважаються неперевіреними."
  ru: "Строгий режим: проверки, не сверенные с официальным текстом, считаются непроверенными."
  en: "Strict mode: checks not yet compared with the official text count as not checked."
verdict:
  uk: "Висновок"
  ru: "Заключение"
  en: "Verdict"
verdict_pass:
  uk: "У межах зазначеного обсягу всі потрібні перевірки проведено, порушень не виявлено."
  ru: "В пределах указанного объёма все нужные проверки проведены, нарушений не выявлено."
  en: "Within the stated scope, every required check was made and none failed."
verdict_fail:
  uk: "Порушень: {breaches}. Елементів із порушеннями: {failed} з {members}."
  ru: "Нарушений: {breaches}. Элементов с нарушениями: {failed} из {members}."
  en: "Breaches: {breaches}. Members with breaches: {failed} of {members}."
verdict_incomplete:
  uk: "Порушень не виявлено, але відповідність нормам не підтверджено."
  ru: "Нарушений не выявлено, но соответствие нормам не подтверждено."
  en: "No breach was found, but compliance is not confirmed."
verdict_open:
  uk: "Перевірок, які не вдалося провести: {count} (розділ\_2)."
  ru: "Проверок, которые не удалось провести: {count} (раздел\_2)."
  en: "Checks that could not be made: {count} (part\_2)."
members:
  uk: "Елементи"
  ru: "Элементы"
  en: "Members"
checks:
  uk: "Перевірки"
  ru: "Проверки"
  en: "Checks"
source_file:
  uk: "Файл моделі"
  ru: "Файл модели"
  en: "Model file"
input_hash:
  uk: "SHA-256 вмісту моделі"
  ru: "SHA-256 содержимого модели"
  en: "SHA-256 of the model's content"
rules_hash:
  uk: "SHA-256 правил {pack}"
  ru: "SHA-256 правил {pack}"
  en: "SHA-256 of the {pack} rules"
overlaid:
  uk: "зі змінами організації"
  ru: "с изменениями организации"
  en: "with the office's own changes"
program:
  uk: "Програма"
  ru: "Программа"
  en: "Program"
contents:
  uk: "Зміст"
  ru: "Содержание"
  en: "Contents"
page:
  uk: "Аркуш"
  ru: "Лист"
  en: "Page"
of:
  uk: "з"
  ru: "из"
  en: "of"
breaches:
  uk: "Порушення"
  ru: "Нарушения"
  en: "Breaches"
breaches_order:
  uk: "Від найбільшого перевищення до найменшого."
  ru: "От наибольшего превышения к наименьшему."
  en: "From the largest excess to the smallest."
no_breaches:
  uk: "Проведені перевірки порушень не виявили."
  ru: "Проведённые проверки нарушений не выявили."
  en: "The checks that were made found no breach."
advice:
  uk: "Рекомендації, що не впливають на висновок"
  ru: "Рекомендации, не влияющие на заключение"
  en: "Advice that does not affect the verdict"
clause:
  uk: "п. {clause}"
  ru: "п. {clause}"
  en: "clause {clause}"
table:
  uk: "табл. {number}"
  ru: "табл. {number}"
  en: "Table {number}"
as_for:
  uk: "розрахунок той самий, що для"
  ru: "расчёт тот же, что для"
  en: "calculated as for"
row:
  uk: "сполучення {row}"
  ru: "сочетание {row}"
  en: "row {row}"
remark:
  uk: "Зауваження"
  ru: "Замечание"
  en: "Remark"
member:
  uk: "Елемент"
  ru: "Элемент"
  en: "Member"
utilisation:
  uk: "Викор."
  ru: "Исп."
  en: "Util."
unchecked:
  uk: "Що не перевірено і чому"
  ru: "Что не проверено и почему"
  en: "What was not checked, and why"
all_checked:
  uk: "Усі потрібні перевірки в межах обсягу проведено."
  ru: "Все нужные проверки в пределах объёма проведены."
  en: "Every required check within the scope was made."
nothing_checked:
  uk: "Жодна перевірка в межах обсягу не стосується цих елементів:"
  ru: "Ни одна проверка в пределах объёма не относится к этим элементам:"
  en: "No check within the scope applies to these members:"
no_members:
  uk: "Модель не містить елементів."
  ru: "Модель не содержит элементов."
  en: "The model has no members."
check:
  uk: "Перевірка"
  ru: "Проверка"
  en: "Check"
reason:
  uk: "Причина"
  ru: "Причина"
  en: "Reason"
all_members:
  uk: "усі ({count})"
  ru: "все ({count})"
  en: "all ({count})"
and_more:
  uk: "та ще {count}"
  ru: "и ещё {count}"
  en: "and {count} more"
assumptions:
  uk: "Припущення та вихідні дані"
  ru: "Допущения и исходные данные"
  en: "Assumptions and basis"
materials:
  uk: "Розрахункові характеристики матеріалів"
  ru: "Расчётные характеристики материалов"
  en: "Design values of the materials"
material:
  uk: "Матеріал"
  ru: "Материал"
  en: "Material"
diagram:
  uk: "Діаграма або діаметри"
  ru: "Диаграмма или диаметры"
  en: "Diagram or diameters"
strength:
  uk: "Опір, МПа"
  ru: "Сопротивление, МПа"
  en: "Strength, MPa"
modulus:
  uk: "Модуль, МПа"
  ru: "Модуль, МПа"
  en: "Modulus, MPa"
ultimate_strain:
  uk: "Гранична деформація, ‰"
  ru: "Предельная деформация, ‰"
  en: "Ultimate strain, ‰"
recalled:
  uk: "Ще не звірено з офіційним текстом"
  ru: "Ещё не сверено с официальным текстом"
  en: "Not yet compared with the official text"
recalled_note:
  uk: "Ці перевірки, позначені †, спираються на значення, наведене з пам’яті. Звірте його з нормою перед підписанням."
  ru: "Эти проверки, отмеченные †, опираются на значение, приведённое по памяти. Сверьте его с нормой перед подписанием."
  en: "These checks, marked †, rest on a value given from memory. Compare it with the standard before signing."
evidence_note:
  uk: "Біля кожної перевірки зазначено найслабше з її джерел. Вторинне джерело — це програма або стаття, що цитує норму."
  ru: "У каждой проверки указан самый слабый из её источников. Вторичный источник — это программа или статья, цитирующая норму."
  en: "Each check states the weakest of its sources. A secondary source is a program or paper that cites the standard."
overview:
  uk: "Зведення за елементами"
  ru: "Сводка по элементам"
  en: "Summary of members"
kind:
  uk: "Вид"
  ru: "Вид"
  en: "Kind"
sections:
  uk: "Перерізи"
  ru: "Сечения"
  en: "Sections"
strength_utilisation:
  uk: "Викор. міцності"
  ru: "Исп. прочности"
  en: "Strength util."
signatures:
  uk: "Підписи"
  ru: "Подписи"
  en: "Signatures"
checked_by:
  uk: "Перевірив"
  ru: "Проверил"
  en: "Checked by"
approved_by:
  uk: "Затвердив"
  ru: "Утвердил"
  en: "Approved by"
name:
  uk: "прізвище, посада, сертифікат"
  ru: "фамилия, должность, сертификат"
  en: "name, position, certificate"
signature:
  uk: "підпис"
  ru: "подпись"
  en: "signature"
date:
  uk: "дата"
  ru: "дата"
  en: "date"
sheets:
  uk: "Аркуші елементів"
  ru: "Листы элементов"
  en: "Member sheets"
sheets_note:
  uk: "Для кожної перевірки наведено визначальний випадок. Числа у формулах — у Н, мм і МПа."
  ru: "Для каждой проверки приведён определяющий случай. Числа в формулах — в Н, мм и МПа."
  en: "Each check shows its governing case. Numbers in formulas are in N, mm and MPa."
cut:
  uk: "Наведено {shown} з {total}, найгірші першими; решта — у результаті JSON."
  ru: "Приведено {shown} из {total}, худшие первыми; остальное — в результате JSON."
  en: "{shown} of {total} are shown, worst first; the rest are in the JSON result."
section:
  uk: "Переріз"
  ru: "Сечение"
  en: "Section"
links:
  uk: "хомути"
  ru: "хомуты"
  en: "links"
since:
  uk: "оскільки"
  ru: "поскольку"
  en: "since"
notation:
  uk: "Позначення"
  ru: "Обозначения"
  en: "Notation"
strains:
  uk: "Деформації, ‰"
  ru: "Деформации, ‰"
  en: "Strains, ‰"
strains_at_limit:
  uk: "Деформації у момент руйнування, ‰"
  ru: "Деформации при разрушении, ‰"
  en: "Strains at failure, ‰"
domain:
  uk: "Область міцності N–M"
  ru: "Область прочности N–M"
  en: "N–M domain"
moment_curvature:
  uk: "Момент–кривизна"
  ru: "Момент–кривизна"
  en: "Moment–curvature"
no_curve:
  uk: "За цієї N рівноваги без кривизни немає"
  ru: "При этой N равновесия без кривизны нет"
  en: "This N is not carried at zero curvature"
curvature:
  uk: "κ, 1/км"
  ru: "κ, 1/км"
  en: "κ, 1/km"
figure_note:
  uk: "Розтяг додатний. Ромб — визначальне сполучення, точки — інші сполучення в площині його моменту, кільця — в інших площинах (лише для орієнтування). Штрихова лінія — нейтральна вісь."
  ru: "Растяжение положительно. Ромб — определяющее сочетание, точки — другие сочетания в плоскости его момента, кольца — в других плоскостях (только для ориентира). Штриховая линия — нейтральная ось."
  en: "Tension is positive. The diamond is the governing row, dots are rows in the plane of its moment, and rings are rows in other planes (a guide only). The dashed line is the neutral axis."
clause_recalled:
  uk: "номер не звірено"
  ru: "номер не сверен"
  en: "number not confirmed"
cures_note:
  uk: "Запропонована зміна стосується лише своєї перевірки; змінений елемент слід перевірити знову."
  ru: "Предложенное изменение относится только к своей проверке; изменённый элемент следует проверить заново."
  en: "A suggested change speaks for its own check only; check the changed member again."
comparison:
  uk: "Для порівняння"
  ru: "Для сравнения"
  en: "For comparison"
within:
  uk: "для"
  ru: "для"
  en: "for"
note:
  uk: Примітка
  ru: Примечание
  en: Note
waiver:
  uk: Обґрунтований відступ
  ru: Обоснованное отступление
  en: Reasoned waiver
notes:
  uk: Примітки та відступи експертів
  ru: Примечания и отступления экспертов
  en: Reviewers' notes and waivers
notes_note:
  uk: Це судження їхніх авторів. Обчислених статусів і висновку вони не змінюють.
  ru: Это суждения их авторов. Вычисленных статусов и заключения они не меняют.
  en: These are their authors' judgements. They change neither the computed statuses nor the verdict.
large_note:
  uk: "Проєкт великий, тому зауваження згруповано, а аркуші наведено лише для визначальних елементів. Розділ\_4 називає кожен елемент, його висновок і том з його аркушем (томів: {count}). Переліки, що закінчуються словами «та ще», і всі перевірки повністю є у книзі XLSX та в результаті JSON."
  ru: "Проект большой, поэтому замечания сгруппированы, а листы приведены только для определяющих элементов. Раздел\_4 называет каждый элемент, его заключение и том с его листом (томов: {count}). Перечни, оканчивающиеся словами «и ещё», и все проверки полностью есть в книге XLSX и в результате JSON."
  en: "This is a large project, so findings are grouped and only the governing members have their sheets here. Part\_4 names every member, its verdict and the volume that holds its sheet (volumes: {count}). Lists that end in “and … more”, and all checks, are whole in the XLSX workbook and the JSON result."
breaches_grouped:
  uk: "Порушення згруповано за вимогою та перерізом. Числа стосуються найгіршого елемента групи, а зміна — найбільша з потрібних її елементам."
  ru: "Нарушения сгруппированы по требованию и сечению. Числа относятся к худшему элементу группы, а изменение — наибольшее из нужных её элементам."
  en: "Breaches are grouped by rule and section. The figures are those of a group's worst member, and the change is the largest that any of its members needs."
fire_grouped:
  uk: "Елементи згруповано за роллю, потрібним класом і висновком, а далі ті, що відповідають, — за фактичним класом, решту — за перерізом. Фактичний клас і час — елемента з найменшим часом у групі."
  ru: "Элементы сгруппированы по роли, требуемому классу и заключению, а затем соответствующие — по фактическому классу, остальные — по сечению. Фактический класс и время — элемента с наименьшим временем в группе."
  en: "Members are grouped by role, required class and verdict; then those that comply by actual class, and the others by section. The actual class and times are those of the member with the shortest time."
merged_note:
  uk: "Окремого рядка вистачило не всім групам. Решту об’єднано в рядки «Інші»; числа, причина та зміна в них стосуються лише однієї групи. Кожен елемент окремо є у книзі XLSX."
  ru: "Отдельной строки хватило не всем группам. Остальные объединены в строки «Прочие»; числа, причина и изменение в них относятся только к одной группе. Каждый элемент отдельно есть в книге XLSX."
  en: "Not every group has a row of its own. The rest are merged into the rows marked “Other”, whose figures, reason and change speak for one group only. The XLSX workbook has each member on its own."
other_sections:
  uk: "Інші перерізи ({count})"
  ru: "Прочие сечения ({count})"
  en: "Other sections ({count})"
other_reasons:
  uk: "Інші причини ({count}), наприклад:"
  ru: "Прочие причины ({count}), например:"
  en: "Other reasons ({count}), such as:"
assumptions_cut:
  uk: "Наведено {shown} найуживаніших припущень із {total}; решта — у томах і у книзі XLSX, біля своїх перевірок."
  ru: "Приведено {shown} самых частых допущений из {total}; остальные — в томах и в книге XLSX, рядом со своими проверками."
  en: "The {shown} most used of {total} assumptions are shown; the rest are in the volumes, and beside their checks in the XLSX workbook."
rest_in_workbook:
  uk: "Повний перелік — у книзі XLSX."
  ru: "Полный перечень — в книге XLSX."
  en: "The XLSX workbook has the whole list."
count:
  uk: "К-сть"
  ru: "Кол."
  en: "Count"
worst:
  uk: "Найгірший"
  ru: "Худший"
  en: "Worst"
governing:
  uk: "Визначальні елементи"
  ru: "Определяющие элементы"
  en: "Governing members"
governing_note:
  uk: "Наведено аркуші {shown} елементів із {total}: найгіршого кожного виду, далі найгірших за порушеними вимогами. Аркуші всіх елементів є в томах (розділ\_4)."
  ru: "Приведены листы {shown} элементов из {total}: худшего каждого вида, затем худших по нарушенным требованиям. Листы всех элементов есть в томах (раздел\_4)."
  en: "{shown} of {total} members have their sheets here: the worst of each kind, then the worst under the broken rules. The volumes hold the sheets of all (part\_4)."
register:
  uk: "Усі елементи за томами"
  ru: "Все элементы по томам"
  en: "All members, by volume"
register_note:
  uk: "Елементів: {total}; томів: {count}, у порядку моделі. Томи видають окремо, на запит; кожен має ті самі хеші, що й цей звіт."
  ru: "Элементов: {total}; томов: {count}, в порядке модели. Тома выдаются отдельно, по запросу; в каждом те же хеши, что и в этом отчёте."
  en: "Members: {total}; volumes: {count}, in the model's order. Volumes are issued separately, on demand, and each bears the hashes of this report."
volume:
  uk: "Том"
  ru: "Том"
  en: "Volume"
volumes:
  uk: "Томи з аркушами елементів"
  ru: "Тома с листами элементов"
  en: "Volumes of member sheets"
volume_of:
  uk: "Том {number} з {count}"
  ru: "Том {number} из {count}"
  en: "Volume {number} of {count}"
chosen:
  uk: "Вибрані елементи"
  ru: "Выбранные элементы"
  en: "Chosen members"
project_verdict:
  uk: "Висновок для всього проєкту"
  ru: "Заключение по всему проекту"
  en: "Verdict on the whole project"
extract_note:
  uk: "Тут лише аркуші елементів: {shown} з {total}. Вони належать до основного звіту з тим самим обсягом перевірки та хешами, що наведені нижче, і не замінюють його. У всьому проєкті порушень: {breaches}; перевірок, які не вдалося провести: {open}."
  ru: "Здесь только листы элементов: {shown} из {total}. Они относятся к основному отчёту с тем же объёмом проверки и хешами, что приведены ниже, и не заменяют его. Во всём проекте нарушений: {breaches}; проверок, которые не удалось провести: {open}."
  en: "This holds only member sheets: {shown} of {total}. They belong to the main report that has the same scope and the hashes below, and do not replace it. In the whole project, breaches: {breaches}; checks that could not be made: {open}."
sheet_disagrees:
  uk: "Повторний розрахунок цього елемента не відтворив збережений результат, тому його не наведено. Нижче — збережені відповіді, без діаграм і без розрахунків виконаних перевірок. Перевірте проєкт знову перед підписанням."
  ru: "Повторный расчёт этого элемента не воспроизвёл сохранённый результат и поэтому не приведён. Ниже — сохранённые ответы, без диаграмм и без расчётов выполненных проверок. Проверьте проект заново перед подписанием."
  en: "A second examination of this member did not reproduce the stored result, so it is not printed. Below are the stored answers, with no diagrams and no arithmetic for the checks that are met. Check the project again before signing."
sheet_unavailable:
  uk: "Програми чи правил, що дали цей результат, уже немає, тому елемент не розраховано повторно. Нижче — збережені відповіді, без діаграм і без розрахунків виконаних перевірок."
  ru: "Программы или правил, давших этот результат, уже нет, поэтому элемент не рассчитан повторно. Ниже — сохранённые ответы, без диаграмм и без расчётов выполненных проверок."
  en: "The program or rules that gave this result are no longer at hand, so the member was not examined again. Below are the stored answers, with no diagrams and no arithmetic for the checks that are met."
sheets_stored:
  uk: "Повторний розрахунок не підтвердив ці елементи, і їхні аркуші наведено стисло, із зазначенням причини: {members}."
  ru: "Повторный расчёт не подтвердил эти элементы, и их листы приведены кратко, с указанием причины: {members}."
  en: "These members were not confirmed by a second examination, and their sheets are brief and say why: {members}."
