karpenko:
  uk: "криволінійна діаграма за посібником Карпенка та ін. (2017), який не є нормою; B = {grade}, Eb = {modulus} МПа, короткочасна деформація у вершині {peak} ‰. За рівномірного стиску діаграма закінчується не далі вершини."
  ru: "криволинейная диаграмма по пособию Карпенко и др. (2017), которое не является нормой; B = {grade}, Eb = {modulus} МПа, кратковременная деформация в вершине {peak} ‰. При равномерном сжатии диаграмма кончается не дальше вершины."
  en: "the curvilinear diagram of the manual by Karpenko and others (2017), which is not a code; B = {grade}, Eb = {modulus} MPa, short-term peak strain {peak} ‰. Under uniform compression it goes no further than its peak."
sp63:
  uk: "криволінійна діаграма СП 63.13330 за вторинним джерелом; B = {grade}, Eb = {modulus} МПа, короткочасна деформація у вершині {peak} ‰. За рівномірного стиску діаграма закінчується не далі вершини."
  ru: "криволинейная диаграмма СП 63.13330 по вторичному источнику; B = {grade}, Eb = {modulus} МПа, кратковременная деформация в вершине {peak} ‰. При равномерном сжатии диаграмма кончается не дальше вершины."
  en: "the curvilinear diagram of SP 63.13330, from a secondary source; B = {grade}, Eb = {modulus} MPa, short-term peak strain {peak} ‰. Under uniform compression it goes no further than its peak."
code_strain:
  uk: діаграму обмежено також граничною деформацією норми або заданою.
  ru: диаграмма ограничена также предельной деформацией нормы или заданной.
  en: the diagram is also limited by the code's ultimate strain, or by the stated one.
own_strain:
  uk: на вимогу моделі (beyond_code) діаграму доведено до її кінця без граничних деформацій норми; це менш безпечно за норму.
  ru: по требованию модели (beyond_code) диаграмма доведена до её конца без предельных деформаций нормы; это менее безопасно, чем норма.
  en: at the model's request (beyond_code) the diagram runs to its own end, without the code's strain limits; this is less safe than the code.
gradient:
  uk: "градієнт деформацій враховано для перерізу заввишки {depth} мм; умову 0,2·h0 ≤ x ≤ 0,5·h0 не перевірено."
  ru: "градиент деформаций учтён для сечения высотой {depth} мм; условие 0,2·h0 ≤ x ≤ 0,5·h0 не проверено."
  en: "the strain gradient is allowed for in a section {depth} mm deep; its condition, 0.2·h0 ≤ x ≤ 0.5·h0, is not checked."
kind:
  uk: вид бетону (kind) змінює лише діаграми, повзучість і усадку; формули норми залишаються для важкого бетону.
  ru: вид бетона (kind) меняет только диаграммы, ползучесть и усадку; формулы нормы остаются для тяжёлого бетона.
  en: its kind changes only the diagrams, creep and shrinkage; the code's formulas remain those for heavy concrete.
pavlikov:
  uk: "поліном Павлікова і Юрко (2010), який не є нормою; Rb = {strength} МПа, Eb = {modulus} МПа, деформація у вершині {peak} ‰. За екстремальним критерієм діаграма закінчується при ηu = {level}."
  ru: "полином Павликова и Юрко (2010), который не является нормой; Rb = {strength} МПа, Eb = {modulus} МПа, деформация в вершине {peak} ‰. По экстремальному критерию диаграмма кончается при ηu = {level}."
  en: "the polynomial of Pavlikov and Yurko (2010), which is not a code; Rb = {strength} MPa, Eb = {modulus} MPa, peak strain {peak} ‰. By the extremal criterion it ends at ηu = {level}."
pavlikov_beyond:
  uk: міцність виходить за межі таблиці Павлікова і Юрко (6–33 МПа); їхні формули екстрапольовано.
  ru: прочность выходит за пределы таблицы Павликова и Юрко (6–33 МПа); их формулы экстраполированы.
  en: the strength is outside Pavlikov and Yurko's table (6 to 33 MPa); their formulas are extrapolated.
heated:
  uk: "{heating} до {t} °C за посібником Карпенка та ін. (2017): міцність на стиск × {b}, на розтяг × {bt}, модуль × {beta}. Арматуру й граничну деформацію не змінено, температурне розширення не враховано."
  ru: "{heating} до {t} °C по пособию Карпенко и др. (2017): прочность на сжатие × {b}, на растяжение × {bt}, модуль × {beta}. Арматура и предельная деформация не изменены, температурное расширение не учтено."
  en: "{heating} to {t} °C by the manual of Karpenko and others (2017): compressive strength × {b}, tensile × {bt}, modulus × {beta}. The steel and the ultimate strain are unchanged, and thermal expansion is left out."
heating_short: {uk: короткочасне нагрівання, ru: кратковременный нагрев, en: short heating}
heating_long: {uk: тривале нагрівання, ru: длительный нагрев, en: long heating}
creep:
  uk: "повзучість за посібником Карпенка та ін. (2017) за вологості {humidity} % і модуля відкритої поверхні {surface} 1/м; між класами таблиці інтерпольовано лінійно."
  ru: "ползучесть по пособию Карпенко и др. (2017) при влажности {humidity} % и модуле открытой поверхности {surface} 1/м; между классами таблицы интерполированы линейно."
  en: "creep by the manual of Karpenko and others (2017), at a humidity of {humidity} % and an open-surface modulus of {surface} 1/m; its tables are read linearly between classes."
final_creep:
  uk: φ і C граничні, для сталого навантаження з 28 діб.
  ru: φ и C предельные, для постоянной нагрузки с 28 суток.
  en: φ and C are final values, for a constant load from 28 days.
isochrone:
  uk: "ізохрона до вершини; {regime}, вік {age} діб, тривалість у добах {duration}: φ = {phi}, міцності × {ratio}, Eb = {modulus} МПа. Друкарські помилки її формул виправлено за змістом. Коефіцієнти норми на тривалу дію застосовуються додатково."
  ru: "изохрона до вершины; {regime}, возраст {age} сут, длительность в сутках {duration}: φ = {phi}, прочности × {ratio}, Eb = {modulus} МПа. Опечатки её формул исправлены по смыслу. Коэффициенты нормы на длительное действие применяются дополнительно."
  en: "an isochrone up to its peak; {regime}, age {age} days, duration in days {duration}: φ = {phi}, strengths × {ratio}, Eb = {modulus} MPa. Misprints in its formulas are corrected by inference. The code's factors for long-term load apply on top."
regime_hard: {uk: стале навантаження, ru: постоянная нагрузка, en: a constant load}
regime_soft: {uk: навантаження рівномірно зростає, ru: нагрузка равномерно растёт, en: a steadily growing load}
for_ever: {uk: "∞", ru: "∞", en: "∞"}
stretched:
  uk: за тривалої дії січні модулі власної діаграми поділено на 1 + φ.
  ru: при длительном действии секущие модули собственной диаграммы разделены на 1 + φ.
  en: under long-term load the secant moduli of its own diagram are divided by 1 + φ.
strength_gain:
  uk: на вимогу моделі (beyond_code) міцність і модуль можуть зростати з віком понад значення класу; це менш безпечно за норму.
  ru: по требованию модели (beyond_code) прочность и модуль могут расти с возрастом сверх значений класса; это менее безопасно, чем норма.
  en: at the model's request (beyond_code) the strength and the modulus may grow with age past those of the class; this is less safe than the code.
plasticity:
  uk: на вимогу моделі (beyond_code) момент утворення тріщин у розрахунку жорсткості взято з Wpl посібника Карпенка; це менш безпечно за норму.
  ru: по требованию модели (beyond_code) момент образования трещин в расчёте жёсткости взят с Wpl пособия Карпенко; это менее безопасно, чем норма.
  en: at the model's request (beyond_code) the cracking moment in the analysis of stiffness takes Wpl from Karpenko's manual; this is less safe than the code.
shrinkage:
  uk: "усадка {strain} ‰ за посібником Карпенка та ін. (2017) стискає ненапружену арматуру в деформаційній моделі; у напруженій вона вже входить до втрат. Формули норми для тріщин і прогинів її не враховують."
  ru: "усадка {strain} ‰ по пособию Карпенко и др. (2017) сжимает ненапрягаемую арматуру в деформационной модели; в напрягаемой она уже входит в потери. Формулы нормы для трещин и прогибов её не учитывают."
  en: "a shrinkage of {strain} ‰, by the manual of Karpenko and others (2017), compresses the ordinary bars in the deformation model; in tendons it is already among the losses. The code's formulas for cracks and deflection do not take it."
steel_capped:
  uk: "криволінійна діаграма за посібником Карпенка та ін. (2017), який не є нормою, до {strain} ‰; напруження обмежено опорами розтягу і стиску."
  ru: "криволинейная диаграмма по пособию Карпенко и др. (2017), которое не является нормой, до {strain} ‰; напряжения ограничены сопротивлениями растяжению и сжатию."
  en: "the curved diagram of the manual by Karpenko and others (2017), which is not a code, up to {strain} ‰; stresses are capped at the strengths in tension and compression."
steel_own_cap:
  uk: "криволінійна діаграма за посібником Карпенка та ін. (2017), який не є нормою, до {strain} ‰; розтяг обмежено заданим ultimate_strength, стиск — опором стиску."
  ru: "криволинейная диаграмма по пособию Карпенко и др. (2017), которое не является нормой, до {strain} ‰; растяжение ограничено заданным ultimate_strength, сжатие — сопротивлением сжатию."
  en: "the curved diagram of the manual by Karpenko and others (2017), which is not a code, up to {strain} ‰; tension is capped at the stated ultimate_strength, and compression at its strength."
steel_hardening:
  uk: "криволінійна діаграма за посібником Карпенка та ін. (2017) до {strain} ‰. На вимогу моделі (beyond_code) враховано зміцнення понад опір розтягу; це менш безпечно за норму."
  ru: "криволинейная диаграмма по пособию Карпенко и др. (2017) до {strain} ‰. По требованию модели (beyond_code) учтено упрочнение сверх сопротивления растяжению; это менее безопасно, чем норма."
  en: "the curved diagram of the manual by Karpenko and others (2017), up to {strain} ‰. At the model's request (beyond_code) it hardens past the strength in tension; this is less safe than the code."
one_strength:
  uk: Для матеріалу без characteristic_strength за нормативний опір прийнято його strength.
  ru: Для материала без characteristic_strength за нормативное сопротивление принято его strength.
  en: A material with no characteristic_strength has its strength as the normative one.
between_cracks:
  uk: "середні деформації між тріщинами за σs,crc = {stress} МПа; у перевірках міцності ψs = 1."
  ru: "средние деформации между трещинами при σs,crc = {stress} МПа; в проверках прочности ψs = 1."
  en: "mean strains between cracks for σs,crc = {stress} MPa; strength checks take ψs = 1."
steel_path:
  uk: розвантаження і повторне навантаження пружні до перетину з діаграмою; ефект Баушингера не враховано.
  ru: разгрузка и повторное нагружение упруги до пересечения с диаграммой; эффект Баушингера не учтён.
  en: it unloads and reloads elastically until it meets its diagram; the Bauschinger effect is left out.
concrete_path:
  uk: навантаження короткочасне й задане деформаціями. Після зміни знака модуль знижено один раз, меншим із γp і коефіцієнта таблиці 3.10; поправки враховують лише попередній цикл.
  ru: нагружение кратковременное и задано деформациями. После смены знака модуль снижен один раз, меньшим из γp и коэффициента таблицы 3.10; поправки учитывают только предыдущий цикл.
  en: loading is short-term and controlled by strain. After a change of sign the modulus is lowered once, by the lesser of γp and the factor of Table 3.10; the corrections remember only the last cycle.
reload_omega:
  uk: форму кривої повторного навантаження задає модель (reload_omega), а не посібник.
  ru: форму кривой повторного нагружения задаёт модель (reload_omega), а не пособие.
  en: the shape of the reloading curve is the model's (reload_omega), not the manual's.
varying_stress:
  uk: кожне напруження діє до наступного рядка; лінійна частина деформації підсумовується, нелінійна необоротна. Усадка до strain не входить. Друкарські помилки формул виправлено за змістом.
  ru: каждое напряжение действует до следующей строки; линейная часть деформации суммируется, нелинейная необратима. Усадка в strain не входит. Опечатки формул исправлены по смыслу.
  en: each stress holds until the next row; the linear part of the strain is superposed, and the nonlinear part is never recovered. `strain` leaves shrinkage out. Misprints in the formulas are corrected by inference.
strengths_design: {uk: розрахункові опори, ru: расчётные сопротивления, en: design strengths}
strengths_normative: {uk: нормативні опори, ru: нормативные сопротивления, en: normative strengths}
history: {uk: Історія навантаження, ru: История нагружения, en: History}
age: {uk: "Вік, діб", ru: "Возраст, сут", en: "Age, days"}
curve.compression: {uk: діаграма матеріалу, ru: диаграмма материала, en: the material's diagram}
curve.short_term: {uk: короткочасна, ru: кратковременная, en: short-term}
curve.creep_measure: {uk: за мірою повзучості, ru: по мере ползучести, en: by the creep measure}
curve.between_cracks: {uk: середня між тріщинами, ru: средняя между трещинами, en: mean between cracks}
value.strength: {uk: Опір, ru: Сопротивление, en: Strength}
value.initial_slope: {uk: Початковий нахил, ru: Начальный наклон, en: Initial slope}
value.peak_strain: {uk: Деформація у вершині, ru: Деформация в вершине, en: Peak strain}
value.ultimate_strain: {uk: Гранична деформація, ru: Предельная деформация, en: Ultimate strain}
value.uniform_strain: {uk: Те саме за рівномірного стиску, ru: То же при равномерном сжатии, en: The same in uniform compression}
value.peak_ratio: {uk: ν у вершині, ru: ν в вершине, en: ν at the peak}
value.end_strain: {uk: Кінець повної діаграми, ru: Конец полной диаграммы, en: End of the full diagram}
value.eta_u: {uk: ηu, ru: ηu, en: ηu}
value.alpha: {uk: Залишкова міцність α, ru: Остаточная прочность α, en: Residual strength α}
value.A1: {uk: A1, ru: A1, en: A1}
value.A2: {uk: A2, ru: A2, en: A2}
value.A3: {uk: A3, ru: A3, en: A3}
value.A4: {uk: A4, ru: A4, en: A4}
value.A5: {uk: A5, ru: A5, en: A5}
value.tensile_strength: {uk: Опір розтягу, ru: Сопротивление растяжению, en: Tensile strength}
value.tensile_peak_strain: {uk: Деформація у вершині за розтягу, ru: Деформация в вершине при растяжении, en: Tensile peak strain}
value.creep_characteristic: {uk: Характеристика повзучості φ, ru: Характеристика ползучести φ, en: Creep characteristic φ}
value.creep_measure: {uk: Міра повзучості C, ru: Мера ползучести C, en: Creep measure C}
value.long_term_ratio: {uk: Частка тривалої міцності, ru: Доля длительной прочности, en: Long-term share of the strength}
value.shrinkage: {uk: Усадка, ru: Усадка, en: Shrinkage}
value.final_shrinkage: {uk: Гранична усадка, ru: Предельная усадка, en: Final shrinkage}
value.poisson_ratio: {uk: Коефіцієнт Пуассона, ru: Коэффициент Пуассона, en: Poisson's ratio}
value.heated_modulus: {uk: Модуль після нагрівання, ru: Модуль после нагрева, en: Modulus when heated}
value.greatest_tension: {uk: Найбільший розтяг, ru: Наибольшее растяжение, en: Greatest tension}
value.greatest_compression: {uk: Найбільший стиск, ru: Наибольшее сжатие, en: Greatest compression}
value.psi: {uk: "ψs за напруження, що дорівнює опору", ru: "ψs при напряжении, равном сопротивлению", en: ψs at the strength}
