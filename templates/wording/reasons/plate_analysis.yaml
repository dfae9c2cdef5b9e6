plate_linear:
  uk: "Зусилля знайдено лінійним розрахунком за бетонним перерізом без тріщин; опори й краї утримують плиту також від підняття."
  ru: "Усилия найдены линейным расчётом по бетонному сечению без трещин; опоры и края удерживают плиту также от подъёма."
  en: "Forces come from a linear analysis of the gross concrete; supports and edges also hold the plate down."
plate_nonlinear:
  uk: "Зусилля знайдено нелінійним розрахунком за недеформованою схемою, для пожежі — лінійним; опори й краї утримують плиту також від підняття."
  ru: "Усилия найдены нелинейным расчётом по недеформированной схеме, для пожара — линейным; опоры и края удерживают плиту также от подъёма."
  en: "Forces come from a first-order nonlinear analysis, and those in fire from a linear one; supports and edges also hold the plate down."
plate_peaks:
  uk: "Зусилля перевірено в елементах і у вузлах, зокрема на краях. Піки біля колон, зосереджених сил і вхідних кутів осереднено зі збереженням рівноваги; поперечну силу ближче 2h від колони чи її хомутів віднесено до продавлювання."
  ru: "Усилия проверены в элементах и в узлах, в том числе на краях. Пики у колонн, сосредоточенных сил и входящих углов осреднены с сохранением равновесия; поперечная сила ближе 2h от колонны или её хомутов отнесена к продавливанию."
  en: "Forces are checked in the elements and at the nodes, edges included. Peaks at columns, point loads and inner corners are averaged, keeping equilibrium; shear within 2h of a column or its links is left to punching."
plate_unloaded:
  uk: "Завантаження без навантажень на цей елемент: {detail}."
  ru: "Загружения без нагрузок на этот элемент: {detail}."
  en: "Load cases with no load on this member: {detail}."
plate_no_weight:
  uk: "Власну вагу не додано (self_weight); вона має входити до заданих навантажень."
  ru: "Собственный вес не добавлен (self_weight); он должен входить в заданные нагрузки."
  en: "No self-weight was added (self_weight); the given loads must include it."
plate_weight:
  uk: "Питома вага залізобетону — {detail} кН/м³ (analysis.unit_weight)."
  ru: "Удельный вес железобетона — {detail} кН/м³ (analysis.unit_weight)."
  en: "Reinforced concrete weighs {detail} kN/m³ (analysis.unit_weight)."
plate_elastic_rows:
  uk: "Нелінійний розрахунок не досяг навантаження, тому взято пружні зусилля: {detail}."
  ru: "Нелинейный расчёт не достиг нагрузки, поэтому взяты упругие усилия: {detail}."
  en: "The nonlinear analysis did not reach the load, so elastic forces are taken: {detail}."
plate_diverged:
  uk: "Ітерації не збіглися до досягнення навантаження {detail}, а руйнування не встановлено; змініть сітку (plan.mesh)."
  ru: "Итерации не сошлись до достижения нагрузки {detail}, а разрушение не установлено; измените сетку (plan.mesh)."
  en: "The iterations failed before the load {detail} was reached, and no collapse was seen; try another plan.mesh."
plate_unsettled:
  uk: "Нелінійний розрахунок не знайшов рівноваги за експлуатаційного навантаження."
  ru: "Нелинейный расчёт не нашёл равновесия при эксплуатационной нагрузке."
  en: "The nonlinear analysis found no equilibrium under the service load."
plate_no_service:
  uk: "Для розрахунку прогину бракує значення {detail}."
  ru: "Для расчёта прогиба не хватает значения {detail}."
  en: "The deflection needs a value for {detail}."
plate_no_span:
  uk: "Плита на пружній основі не має прольоту; задайте length."
  ru: "У плиты на упругом основании нет пролёта; задайте length."
  en: "A plate on a bed has no span; give length."
plate_many_runs:
  uk: "Визначальних сполучень більше, ніж розраховано; об’єднайте частини навантаження (part)."
  ru: "Определяющих сочетаний больше, чем рассчитано; объедините части нагрузки (part)."
  en: "More combinations may govern than were run; give loads that act together one part."
plate_lifts:
  uk: "Плита відривається від основи, чого лінійний розрахунок не враховує; задайте plan.method: nonlinear."
  ru: "Плита отрывается от основания, чего линейный расчёт не учитывает; задайте plan.method: nonlinear."
  en: "The plate lifts off its bed, which a linear analysis cannot follow; use plan.method: nonlinear."
plate_punching:
  uk: "Продавлювання не перевірено для {detail}: воно перевіряється в елементі kind: joint, який називає колона."
  ru: "Продавливание не проверено для {detail}: оно проверяется в элементе kind: joint, который называет колонна."
  en: "Punching is not checked at {detail}: it is checked on a member of kind: joint that a column names."
column_pulls:
  uk: "Колона {detail} тягне плиту вниз, тому розтягнута інша грань."
  ru: "Колонна {detail} тянет плиту вниз, поэтому растянута другая грань."
  en: "The column {detail} holds the slab down, which stretches the other face."
joint_place:
  uk: "На плані край ближче до колони, ніж задано у вузлі: {detail}."
  ru: "На плане край ближе к колонне, чем задано в узле: {detail}."
  en: "The plan has an edge nearer to the column than the joint states: {detail}."
joint_corroded:
  uk: "Корозію арматури (survey.corrosion) взято з плити {detail}."
  ru: "Коррозия арматуры (survey.corrosion) взята из плиты {detail}."
  en: "The corrosion of the bars (survey.corrosion) is that of the slab {detail}."
joint_edges:
  uk: "Біля колони {detail} є вільний край, якого вузол не описує: протилежний, косий або край вирізу."
  ru: "У колонны {detail} есть свободный край, который узел не описывает: противоположный, косой или край выреза."
  en: "The column {detail} is near a free edge that a joint cannot describe: an opposite one, a skew one or that of a notch."
joint_patch:
  uk: "Переріз плити змінюється ближче ніж за 2h від колони {detail}, а вузол має один переріз; розширте ділянку."
  ru: "Сечение плиты меняется ближе 2h от колонны {detail}, а у узла одно сечение; расширьте участок."
  en: "The slab's section changes within 2h of the column {detail}, and the joint has one section; widen the patch."
plate_coarse:
  uk: "Сітка надто груба для прольотів, перемичок або простінків і занижує зусилля; задайте plan.mesh не більше {detail} мм."
  ru: "Сетка слишком груба для пролётов, перемычек или простенков и занижает усилия; задайте plan.mesh не более {detail} мм."
  en: "The mesh is too coarse for the spans, lintels or piers, and understates their forces; give a plan.mesh of {detail} mm or less."
pinned_column:
  uk: "Колона без height — шарнірна опора й моменту не сприймає."
  ru: "Колонна без height — шарнирная опора и момента не воспринимает."
  en: "A column with no height is a pin, and takes no moment."
plate_unplaced:
  uk: "Ділянка, задана через elements, не має місця на плані; задайте її x і y."
  ru: "Участок, заданный через elements, не имеет места на плане; задайте его x и y."
  en: "A patch given by elements has no place in the plan; give its x and y."
