counts:
  uk: "Вузлів: {nodes}, стрижнів: {bars}, завантажень: {cases}"
  ru: "Узлов: {nodes}, стержней: {bars}, загружений: {cases}"
  en: "Nodes: {nodes}, bars: {bars}, load cases: {cases}"
case: {uk: Завантаження, ru: Загружение, en: Load case}
reaction: {uk: "ΣR{axis}, кН", ru: "ΣR{axis}, кН", en: "ΣR{axis}, kN"}
movement:
  uk: Переміщення вузла, мм
  ru: Перемещение узла, мм
  en: Node movement, mm
balanced:
  uk: "Реакції врівноважують навантаження; відносна нев’язка {share}."
  ru: "Реакции уравновешивают нагрузки; относительная невязка {share}."
  en: "The reactions balance the loads; the relative residual is {share}."
outside:
  uk: "Не входять до рами (немає nodes): {names}."
  ru: "Не входят в раму (нет nodes): {names}."
  en: "Not in the frame (no nodes): {names}."
unloaded:
  uk: "Завантаження без навантажень на раму: {names}."
  ru: "Загружения без нагрузок на раму: {names}."
  en: "Load cases with no load on the frame: {names}."
elastic:
  uk: Розрахунок лінійний, за недеформованою схемою; жорсткості — за бетонним перерізом без тріщин і повзучості, без деформацій зсуву.
  ru: Расчёт линейный, по недеформированной схеме; жёсткости — по бетонному сечению без трещин и ползучести, без деформаций сдвига.
  en: The analysis is linear and of first order; stiffnesses are those of the gross concrete, with no cracks, creep or shear deformation.
no_self_weight:
  uk: Власну вагу не додано (self_weight); вона має входити до заданих навантажень.
  ru: Собственный вес не добавлен (self_weight); он должен входить в заданные нагрузки.
  en: No self-weight was added (self_weight); the given loads must include it.
unit_weight:
  uk: Питому вагу залізобетону (unit_weight) прийнято 25 кН/м³.
  ru: Удельный вес железобетона (unit_weight) принят 25 кН/м³.
  en: Reinforced concrete is taken to weigh 25 kN/m³ (unit_weight).
expansion:
  uk: Коефіцієнт температурного розширення бетону (expansion) прийнято 0,00001 на 1 °C.
  ru: Коэффициент температурного расширения бетона (expansion) принят 0,00001 на 1 °C.
  en: Concrete is taken to expand by 0.00001 per °C (expansion).
no_prestress:
  uk: Зусилля від попереднього напруження в статично невизначуваній рамі не враховано.
  ru: Усилия от предварительного напряжения в статически неопределимой раме не учтены.
  en: The forces that prestress causes in an indeterminate frame are not included.
text_model:
  uk: Розрахунок лінійний, за жорсткостями й навантаженнями з файлу, без деформацій зсуву. Зусилля подано в кН і кН·м, зі знаками normcheck.
  ru: Расчёт линейный, по жёсткостям и нагрузкам из файла, без деформаций сдвига. Усилия даны в кН и кН·м, со знаками normcheck.
  en: The analysis is linear, with the file's own stiffnesses and loads and no shear deformation. Forces are in kN and kN·m, with normcheck's signs.
text_units:
  uk: У файлі не задано одиниць (рядок 33); прийнято метри, сантиметри для перерізів і тонни.
  ru: В файле не заданы единицы (строка 33); приняты метры, сантиметры для сечений и тонны.
  en: The file states no units (entry 33); metres, centimetres for sections and tonnes are assumed.
title:
  uk: Розрахункова схема
  ru: Расчётная схема
  en: The frame
metres:
  uk: x, м
  ru: x, м
  en: x, m
deflection:
  uk: Переміщення z
  ru: Перемещение z
  en: Movement along z
diagrams:
  uk: Обвідні епюри
  ru: Огибающие эпюры
  en: Envelopes
diagrams_note:
  uk: Зусилля — за першою групою граничних станів. Переміщення — від експлуатаційних навантажень, із жорсткістю цього розрахунку; прогин перевіряється окремо, із тріщинами й повзучістю.
  ru: Усилия — по первой группе предельных состояний. Перемещения — от нормативных нагрузок, с жёсткостью этого расчёта; прогиб проверяется отдельно, с трещинами и ползучестью.
  en: Forces are of the ultimate state. Movement is under service loads, with this analysis's stiffness; deflection is checked apart, with cracks and creep.
given_note:
  uk: Ромби й пунктир — зусилля проєктувальника.
  ru: Ромбы и пунктир — усилия проектировщика.
  en: Diamonds and dotted lines are the designer's forces.
extreme:
  uk: Крайнє значення
  ru: Крайнее значение
  en: Extreme
analysed:
  uk: Розраховано
  ru: Вычислено
  en: Analysed
given:
  uk: У проєктувальника
  ru: У проектировщика
  en: The designer's
gap:
  uk: Розбіжність, % (допуск {tolerance})
  ru: Расхождение, % (допуск {tolerance})
  en: Gap, % (tolerance {tolerance})
