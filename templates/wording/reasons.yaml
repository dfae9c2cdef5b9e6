missing:
  uk: "У моделі не задано поле {detail}."
  ru: "В модели не задано поле {detail}."
  en: "The model does not give {detail}."
no_rows:
  uk: "Немає рядків зусиль зі state: {detail} (forces) для елемента або однієї з його ділянок."
  ru: "Нет строк усилий со state: {detail} (forces) для элемента или одного из его участков."
  en: "There is no force row with state: {detail} (forces) for the member or one of its zones."
no_rules:
  uk: Набір правил не містить цієї перевірки.
  ru: Набор правил не содержит этой проверки.
  en: The rule pack does not hold this check.
beyond_table:
  uk: "Таблиця не охоплює цей випадок: {detail}."
  ru: "Таблица не охватывает этот случай: {detail}."
  en: "The table does not cover this case: {detail}."
bars_only:
  uk: "Правило написано для стрижневих перерізів, а не для shape: slab."
  ru: "Правило написано для стержневых сечений, а не для shape: slab."
  en: "The rule is written for bar sections, not for shape: slab."
plates_only:
  uk: "Правило написано лише для shape: slab."
  ru: "Правило написано только для shape: slab."
  en: "The rule is written for shape: slab only."
not_converged:
  uk: Розрахунок перерізу не збігся до стану рівноваги.
  ru: Расчёт сечения не сошёлся к состоянию равновесия.
  en: The section analysis did not converge to equilibrium.
not_a_number:
  uk: Формула не дала числа (NaN).
  ru: Формула не дала числа (NaN).
  en: A formula gave no number (NaN).
out_of_range:
  uk: Формула вийшла за межі застосування й дала від’ємний вплив або нескінченний опір.
  ru: Формула вышла за пределы применимости и дала отрицательное воздействие или бесконечное сопротивление.
  en: A formula left its range and gave a negative demand or an infinite capacity.
no_capacity:
  uk: Несуча здатність (або наявна величина) нульова чи від’ємна.
  ru: Несущая способность (или имеющаяся величина) нулевая или отрицательная.
  en: What is provided is zero or negative.
recalled:
  uk: Перевірка спирається на значення, не звірене з офіційним текстом, а ввімкнено суворий режим (--strict).
  ru: Проверка опирается на значение, не сверенное с официальным текстом, а включён строгий режим (--strict).
  en: The check rests on a value not yet compared with the official text, and strict mode is on (--strict).
breach:
  uk: "Не виконано вимогу «{detail}»."
  ru: "Не выполнено требование «{detail}»."
  en: "The requirement “{detail}” is not met."
partial:
  uk: Частину інших випадків за цим правилом перевірити не вдалося.
  ru: Часть других случаев по этому правилу проверить не удалось.
  en: Some other cases under this rule could not be checked.
crashed:
  uk: "Перевірку перервала помилка: {detail}"
  ru: "Проверку прервала ошибка: {detail}"
  en: "An error stopped the check: {detail}"
zone_border:
  uk: "Жоден рядок сполучення на ділянці не містить {detail}, а за інтерполяцією сусідніх рядків міцність її перерізу недостатня; додайте рядок на межі ділянки."
  ru: "Ни одна строка сочетания на участке не содержит {detail}, а по интерполяции соседних строк прочность его сечения недостаточна; добавьте строку на границе участка."
  en: "A combination gives a zone no {detail}, and by interpolation between its rows the section fails; add a row at the zone's border."
no_shear:
  uk: Задано моменти, але в рядках uls немає їхньої поперечної сили (Qz до My, Qy до Mz).
  ru: Заданы моменты, но в строках uls нет их поперечной силы (Qz к My, Qy к Mz).
  en: Moments are given, but the uls rows lack their shear force (Qz with My, Qy with Mz).
no_root:
  uk: Рівняння правила не має розв’язку в межах його застосування.
  ru: Уравнение правила не имеет решения в пределах его применимости.
  en: The rule's equation has no solution within its range.
not_carried:
  uk: Переріз не сприймає експлуатаційних зусиль, тож його кривизну не визначено.
  ru: Сечение не воспринимает эксплуатационных усилий, поэтому его кривизна не определена.
  en: The section does not carry the service forces, so its curvature is not defined.
no_span_moment:
  uk: У рядках sls немає моменту, що прогинає елемент униз (My > 0 у прольоті, My < 0 у консолі).
  ru: В строках sls нет момента, прогибающего элемент вниз (My > 0 в пролёте, My < 0 в консоли).
  en: No sls row has a moment that bends the member down (My > 0 in a span, My < 0 in a cantilever).
no_tension_layer:
  uk: "Плита не має шару арматури біля розтягнутої грані (layers; {detail})."
  ru: "У плиты нет слоя арматуры у растянутой грани (layers; {detail})."
  en: "The slab has no layer of bars at its tension face (layers; {detail})."
compared_met:
  uk: Для порівняння; висновок дає інший метод. За цим методом вимогу виконано.
  ru: Для сравнения; вывод даёт другой метод. По этому методу требование выполнено.
  en: For comparison; the other method decides. By this method the requirement is met.
compared_unmet:
  uk: Для порівняння; висновок дає інший метод. За цим методом вимогу не виконано.
  ru: Для сравнения; вывод даёт другой метод. По этому методу требование не выполнено.
  en: For comparison; the other method decides. By this method the requirement is not met.
cover_lost:
  uk: Втрачений бетон (survey.lost_cover) сягає осей стрижнів або пустот; такий елемент потребує ремонту.
  ru: Утраченный бетон (survey.lost_cover) достигает осей стержней или пустот; такой элемент требует ремонта.
  en: The lost concrete (survey.lost_cover) reaches the axes of the bars or the voids; such a member needs repair.
fire_only:
  uk: Це значення є лише в правилах вогнестійкості.
  ru: Это значение есть только в правилах огнестойкости.
  en: This value is there for fire rules only.
rejected_rows:
  uk: Частину рядків зусиль цієї конструкції відхилено (див. облік таблиць), а решти для висновку недостатньо.
  ru: Часть строк усилий этой конструкции отклонена (см. учёт таблиц), а остальных для вывода недостаточно.
  en: Some of this member's force rows were rejected (see the account of the tables), and the rest cannot pass it.
absent_elements:
  uk: У таблицях немає зусиль скінченних елементів {detail}.
  ru: В таблицах нет усилий конечных элементов {detail}.
  en: The tables have no forces for the elements {detail}.
absent_axial:
  uk: У таблиці немає стовпця поздовжньої сили.
  ru: В таблице нет столбца продольной силы.
  en: The table has no column for the axial force.
hidden_peak:
  uk: Посередині прольоту немає перерізу, а поперечна сила змінює знак, тож найбільшого моменту в таблиці немає; вивантажте щонайменше три перерізи.
  ru: В середине пролёта нет сечения, а поперечная сила меняет знак, так что наибольшего момента в таблице нет; выгрузите не менее трёх сечений.
  en: There is no midspan station and the shear changes its sign, so the table lacks the largest moment; export three stations or more.
both_signs:
  uk: Знак Mz у програмі розрахунку не встановлено, а конструкція несиметрична, тому її перевірено за обох знаків.
  ru: Знак Mz в расчётной программе не установлен, а конструкция несимметрична, поэтому она проверена при обоих знаках.
  en: The program's sign of Mz is unsettled and the member is not symmetric, so it is checked under both signs.
absent_columns:
  uk: У таблиці зусиль немає стовпців {detail}; ці зусилля прийнято нульовими.
  ru: В таблице усилий нет столбцов {detail}; эти усилия приняты нулевыми.
  en: The force table has no columns for {detail}; these forces are taken as zero.
envelope:
  uk: Межі Max і Min обвідної не діють одночасно, тому перевірено всі їх поєднання; це може завищити зусилля.
  ru: Границы Max и Min огибающей не действуют одновременно, поэтому проверены все их сочетания; это может завысить усилия.
  en: An envelope's Max and Min are not concurrent, so every pairing of them is checked, which may overstate the forces.
special_rows:
  uk: Сейсмічні й аварійні РСЗ перевірено як звичайні, зі знаками з таблиці; вимог сейсмічних норм не перевірено.
  ru: Сейсмические и особые РСУ проверены как обычные, со знаками из таблицы; требования сейсмических норм не проверены.
  en: Seismic and accidental rows are checked as ordinary ones, with the table's signs; seismic codes are not checked.
even_stations:
  uk: Пронумеровані перерізи розміщено рівномірно вздовж скінченного елемента, перший і останній — на його кінцях.
  ru: Пронумерованные сечения расположены равномерно вдоль конечного элемента, первое и последнее — на его концах.
  en: Numbered stations lie evenly along their element, the first and the last at its ends.
characteristic_cases:
  uk: Значення завантажень {detail} прийнято характеристичними (values не задано).
  ru: Значения загружений {detail} приняты нормативными (values не задано).
  en: The load cases {detail} are taken as characteristic values (values is not given).
lasting_cases:
  uk: Короткочасні завантаження {detail} прийнято повністю тривалими (long_share не задано).
  ru: Кратковременные загружения {detail} приняты полностью длительными (long_share не задано).
  en: The short-term load cases {detail} are taken as wholly long-term (long_share is not given).
unloaded_cases:
  uk: Завантаження {detail} не мають навантажень на рамі й до її сполучень не ввійшли.
  ru: Загружения {detail} не имеют нагрузок на раме и в её сочетания не вошли.
  en: The load cases {detail} have no load on the frame, and are not in its combinations.
root_drop:
  uk: Поворот опорного перерізу консолі може додати до обчисленого прогину до {detail} мм; перевірку виконано, лише якщо запас це покриває.
  ru: Поворот опорного сечения консоли может добавить к вычисленному прогибу до {detail} мм; проверка выполнена, только если запас это покрывает.
  en: The turn of the cantilever's root may add up to {detail} mm to the computed deflection; the check passes only if its margin covers that.
turning_root:
  uk: Опорний переріз консолі повертається, а прогин обчислено як для жорсткого защемлення; насправді він може бути більшим.
  ru: Опорное сечение консоли поворачивается, а прогиб вычислен как для жёсткой заделки; в действительности он может быть больше.
  en: The cantilever's root turns, and its deflection is found as if it did not; the true one may be larger.
