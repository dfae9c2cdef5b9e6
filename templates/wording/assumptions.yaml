design_forces:
  uk: Зусилля взято з моделі без перевірки; вони розрахункові й уже містять коефіцієнт надійності за відповідальністю γn.
  ru: Усилия взяты из модели без проверки; они расчётные и уже содержат коэффициент надёжности по ответственности γn.
  en: Forces are taken from the model unchecked; they are design values and already include the importance factor γn.
gross_concrete:
  uk: Моменти взято відносно центра ваги бетонного перерізу; площу бетону під стрижнями не віднято, розтягнутий бетон не враховано.
  ru: Моменты взяты относительно центра тяжести бетонного сечения; бетон под стержнями не вычтен, растянутый бетон не учтён.
  en: Moments are about the centroid of the gross concrete; concrete under the bars is not deducted, and concrete in tension is ignored.
link_cover:
  uk: Хомути щільно охоплюють стрижень, найближчий до поверхні (links.cover не задано).
  ru: Хомуты плотно охватывают стержень, ближайший к поверхности (links.cover не задано).
  en: The links lie against the bar nearest to the surface (links.cover is not given).
corroded_links:
  uk: Хомути, відгини, поперечна арматура плит, сітки, спіралі та профілі втратили ту саму частку площі, що й поздовжня арматура (survey.corrosion). Вони часто лежать ближче до поверхні й кородують сильніше; тоді задайте менші розміри.
  ru: Хомуты, отгибы, поперечная арматура плит, сетки, спирали и профили утратили ту же долю площади, что и продольная арматура (survey.corrosion). Они часто лежат ближе к поверхности и корродируют сильнее; тогда задайте меньшие размеры.
  en: Links, bent bars, shear steel, meshes, spirals and profiles have lost the same share of their area as the longitudinal bars (survey.corrosion). They often lie nearer the surface and lose more; if so, give smaller sizes.
wholly_long_term:
  uk: Зусилля, для яких не задано тривалу частину (long), прийнято повністю тривалими.
  ru: Усилия, для которых не задана длительная часть (long), приняты полностью длительными.
  en: Forces with no long-term part (long) are taken as wholly long-term.
strengths_scaled:
  uk: Якщо задана міцність матеріалу нижча за міцність базового класу, інші його міцності зменшено пропорційно.
  ru: Если заданная прочность материала ниже прочности базового класса, остальные его прочности уменьшены пропорционально.
  en: Where a material's stated strength is below that of its base class, its other strengths are reduced in proportion.
link_strength:
  uk: Хомути з власного матеріалу без link_strength працюють з його повним опором strength, без зниження.
  ru: Хомуты из собственного материала без link_strength работают с его полным сопротивлением strength, без снижения.
  en: Links of a user's material that has no link_strength work at its full strength, unreduced.
stations:
  uk: Перевірено лише перерізи й сполучення, задані в моделі; чи є серед них визначальні (опори, прольоти, межі ділянок), не встановлено.
  ru: Проверены только сечения и сочетания, заданные в модели; есть ли среди них определяющие (опоры, пролёты, границы участков), не установлено.
  en: Only the stations and rows in the model are checked; whether they include the governing ones (supports, spans, zone borders) is not established.
diagram_interpolated:
  uk: Епюру моментів для прогину побудовано за рядками sls з однаковою назвою; між перерізами вона парабола або пряма.
  ru: Эпюра моментов для прогиба построена по строкам sls с одинаковым именем; между сечениями она парабола или прямая.
  en: The moment diagram for deflection joins the sls rows of one name, with parabolas or straight lines between stations.
constant_moment:
  uk: Епюру моментів не задано (loading або рядки sls у трьох перерізах), тож для прогину найбільший момент прийнято сталим по довжині.
  ru: Эпюра моментов не задана (loading или строки sls в трёх сечениях), поэтому для прогиба наибольший момент принят постоянным по длине.
  en: No moment diagram is given (loading, or sls rows at three stations), so deflection takes the largest moment as constant along the member.
rigid_root:
  uk: Прогин консолі відлічено від дотичної в защемленні; поворот опори не враховано.
  ru: Прогиб консоли отсчитан от касательной в заделке; поворот опоры не учтён.
  en: A cantilever's deflection is measured from the tangent at its root; rotation of the support is not included.
gamma_n_applied:
  uk: Зусилля взято з моделі без перевірки й помножено на коефіцієнт надійності за відповідальністю γn, наведений на аркуші кожного елемента; елемент без importance віднесено до категорії А.
  ru: Усилия взяты из модели без проверки и умножены на коэффициент надёжности по ответственности γn, указанный на листе каждого элемента; элемент без importance отнесён к категории А.
  en: Forces are taken from the model unchecked and multiplied by the importance factor γn shown on each member's sheet; a member with no importance is of category A.
fire_strength:
  uk: Для матеріалу із заданою strength і без characteristic_strength у пожежі прийнято міцність strength.
  ru: Для материала с заданной strength и без characteristic_strength при пожаре принята прочность strength.
  en: A material with a stated `strength` and no `characteristic_strength` works at `strength` in fire.
protection_stays:
  uk: Захисні шари залишаються на місці впродовж усієї пожежі; це має підтверджувати випробування.
  ru: Защитные слои остаются на месте в течение всего пожара; это должно подтверждаться испытанием.
  en: Protective layers stay in place throughout the fire; a test must bear that out.
fire_from_design_rows:
  uk: "Рядків fire не задано; зусилля в пожежі — рядки uls, помножені на рівень навантаження: 0,7, а за СНиП 0,9."
  ru: "Строки fire не заданы; усилия при пожаре — строки uls, умноженные на уровень нагрузки: 0,7, а по СНиП 0,9."
  en: "No fire rows are given; the forces in fire are the uls rows times the load level: 0.7, or 0.9 under SNiP."
fire_from_capacity:
  uk: Де зусиль не задано, навантаження в пожежі — частка холодної несучої здатності елемента за проектом, указана в назві сполучення. Колони й стіни стиснуто лише з випадковим ексцентриситетом.
  ru: Где усилия не заданы, нагрузка при пожаре — доля холодной несущей способности элемента по проекту, указанная в имени сочетания. Колонны и стены сжаты только со случайным эксцентриситетом.
  en: Where no forces are given, the load in fire is the share of the member's cold capacity, as designed, that the row's name shows. Columns and walls are compressed with accidental eccentricity alone.
fire_sides:
  uk: Обігрівані грані не задано (fire.sides); колону й розтягнутий елемент обігрівають з чотирьох боків, балку — з трьох, плиту — знизу, стіну — з кожного боку по черзі.
  ru: Обогреваемые грани не заданы (fire.sides); колонна и растянутый элемент обогреваются с четырёх сторон, балка — с трёх, плита — снизу, стена — с каждой стороны по очереди.
  en: No heated faces are given (fire.sides); a column or tie is heated on four sides, a beam on three, a slab from below and a wall on each face in turn.
fire_concrete:
  uk: Якщо не задано інше, бетон має силікатний заповнювач, густину 2300 кг/м³ і вологість 1,5 %.
  ru: Если не задано иное, бетон имеет силикатный заполнитель, плотность 2300 кг/м³ и влажность 1,5 %.
  en: Unless stated otherwise, the concrete has siliceous aggregate, a density of 2300 kg/m³ and 1.5 % of moisture.
fire_hinges:
  uk: У пожежі моменти перерозподіляються на опори; верхня арматура заанкерена й іде на всю довжину своєї ділянки, а сусідні прольоти сприймають її момент.
  ru: При пожаре моменты перераспределяются на опоры; верхняя арматура заанкерена и идёт на всю длину своего участка, а соседние пролёты воспринимают её момент.
  en: In fire, moments redistribute to the supports; the top steel is anchored and runs the whole length of its zone, and the neighbouring spans take its moment.
gamma_n_on_cases:
  uk: Сполучення завантажень помножено на γn за класом наслідків. Задані готовими зусилля є розрахунковими й уже враховують γn.
  ru: Сочетания загружений умножены на γn по классу последствий. Заданные готовыми усилия являются расчётными и уже учитывают γn.
  en: Combinations of load cases are multiplied by γn for the consequence class. Forces given ready are design values that already include γn.
plate_plastic:
  uk: "Міцність плити визначено статичним методом граничної рівноваги без розтягу бетону й обмежено умовою Йогансена для смуг за деформаційною моделлю."
  ru: "Прочность плиты определена статическим методом предельного равновесия без растяжения бетона и ограничена условием Иогансена для полос по деформационной модели."
  en: "The plate's strength is a plastic lower bound with no tension in concrete, capped by Johansen's condition on strips worked by the deformation method."
plate_sandwich:
  uk: "Пошарово розраховано найгірші рядки; решта має результат тришарової моделі, що завищує використання."
  ru: "Послойно рассчитаны худшие строки; остальные имеют результат трёхслойной модели, завышающей использование."
  en: "The worst rows have the layered result; the others keep the sandwich model's, which overstates utilisation."
