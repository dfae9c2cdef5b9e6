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
