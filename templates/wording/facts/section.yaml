shape:
  uk: "форма перерізу"
  ru: "форма сечения"
  en: "shape of the section"
b:
  uk: "габаритна ширина перерізу"
  ru: "габаритная ширина сечения"
  en: "overall width of the section"
b_min:
  uk: "найменший зовнішній розмір перерізу"
  ru: "наименьший внешний размер сечения"
  en: "least outer size of the section"
A_c:
  uk: "площа бетонного перерізу"
  ru: "площадь бетонного сечения"
  en: "gross area of the concrete"
I_y:
  uk: "момент інерції бетонного перерізу для My відносно його центра ваги"
  ru: "момент инерции бетонного сечения для My относительно его центра тяжести"
  en: "second moment of the gross concrete for My, about its centroid"
I_z:
  uk: "момент інерції бетонного перерізу для Mz відносно його центра ваги"
  ru: "момент инерции бетонного сечения для Mz относительно его центра тяжести"
  en: "second moment of the gross concrete for Mz, about its centroid"
I_sy:
  uk: "момент інерції арматури для My відносно центра ваги бетонного перерізу"
  ru: "момент инерции арматуры для My относительно центра тяжести бетонного сечения"
  en: "second moment of the bars for My, about the gross centroid"
I_sz:
  uk: "момент інерції арматури для Mz відносно центра ваги бетонного перерізу"
  ru: "момент инерции арматуры для Mz относительно центра тяжести бетонного сечения"
  en: "second moment of the bars for Mz, about the gross centroid"
u_c:
  uk: "зовнішній периметр перерізу"
  ru: "наружный периметр сечения"
  en: "outer perimeter of the section"
A_s:
  uk: "площа всієї поздовжньої арматури"
  ru: "площадь всей продольной арматуры"
  en: "area of all the bars"
P:
  uk: "зусилля попереднього напруження після втрат, додатне"
  ru: "усилие предварительного напряжения после потерь, положительное"
  en: "prestressing force after losses, positive"
f_yd:
  uk: "найменший розрахунковий опір поздовжніх стрижнів"
  ru: "наименьшее расчётное сопротивление продольных стержней"
  en: "least design strength among the bars"
E_s:
  uk: "найменший модуль пружності поздовжніх стрижнів"
  ru: "наименьший модуль упругости продольных стержней"
  en: "least modulus of elasticity among the bars"
bar_count:
  uk: "кількість поздовжніх стрижнів"
  ru: "число продольных стержней"
  en: "number of bars"
dia_min:
  uk: "найменший діаметр поздовжніх стрижнів"
  ru: "наименьший диаметр продольных стержней"
  en: "smallest bar diameter"
dia_max:
  uk: "найбільший діаметр поздовжніх стрижнів"
  ru: "наибольший диаметр продольных стержней"
  en: "largest bar diameter"
a_min:
  uk: "найменша відстань від осі стрижня до зовнішньої поверхні"
  ru: "наименьшее расстояние от оси стержня до наружной поверхности"
  en: "least distance from a bar's axis to the outer surface"
cover_mesh:
  uk: "захисний шар має власне армування"
  ru: "защитный слой имеет собственное армирование"
  en: "the cover has its own reinforcement"
d_inner:
  uk: "внутрішній діаметр кільця; 0 для інших форм"
  ru: "внутренний диаметр кольца; 0 для других форм"
  en: "inner diameter of a ring; 0 for other shapes"
h:
  uk: "габаритна висота перерізу або товщина плити"
  ru: "габаритная высота сечения или толщина плиты"
  en: "overall depth of the section, or thickness of a plate"
i_y:
  uk: "радіус інерції для My; найменший, якщо осі не головні"
  ru: "радиус инерции для My; наименьший, если оси не главные"
  en: "radius of gyration for My; the least one if the axes are not principal"
i_z:
  uk: "радіус інерції для Mz; найменший, якщо осі не головні"
  ru: "радиус инерции для Mz; наименьший, если оси не главные"
  en: "radius of gyration for Mz; the least one if the axes are not principal"
i_side:
  uk: "радіус інерції у площині згину; найменший, якщо осі не головні"
  ru: "радиус инерции в плоскости изгиба; наименьший, если оси не главные"
  en: "radius of gyration in the plane of bending; the least one if the axes are not principal"
c_face:
  uk: "найбільший серед граней захисний шар стрижнів"
  ru: "наибольший среди граней защитный слой стержней"
  en: "cover to the bars on the face where it is thickest"
corners_have_bars:
  uk: "кожен кут перерізу має власний стрижень"
  ru: "каждый угол сечения имеет свой стержень"
  en: "every corner of the section has a bar of its own"
symmetric:
  uk: "бетон і арматура симетричні відносно вертикальної осі"
  ru: "бетон и арматура симметричны относительно вертикальной оси"
  en: "the concrete and the bars are symmetric about the vertical axis"
r_s:
  uk: "середній радіус кола через осі стрижнів; 0, якщо переріз не круглий"
  ru: "средний радиус окружности по осям стержней; 0, если сечение не круглое"
  en: "mean radius of the circle through the bars' axes; 0 unless the section is round"
even_ring:
  uk: "у круглому перерізі щонайменше три стрижні, усі однакові й рівномірно по колу"
  ru: "в круглом сечении не менее трёх стержней, все одинаковые и равномерно по окружности"
  en: "a round section has three or more bars, all equal and evenly spaced on one circle"
n_voids:
  uk: "кількість порожнин багатопустотного перерізу; 0 для інших форм (voids.n)"
  ru: "число пустот многопустотного сечения; 0 для других форм (voids.n)"
  en: "number of voids in a hollow-core section; 0 for other shapes (voids.n)"
d_void:
  uk: "діаметр порожнин багатопустотного перерізу; 0 для інших форм (voids.d)"
  ru: "диаметр пустот многопустотного сечения; 0 для других форм (voids.d)"
  en: "diameter of the voids in a hollow-core section; 0 for other shapes (voids.d)"
t_shell:
  uk: "найменша товщина бетону над або під порожниною; 0, якщо переріз не багатопустотний"
  ru: "наименьшая толщина бетона над или под пустотой; 0, если сечение не многопустотное"
  en: "least concrete over or under a void; 0 unless the section is hollow-core"
t_rib:
  uk: "найменша товщина ребра біля порожнини; 0, якщо переріз не багатопустотний"
  ru: "наименьшая толщина ребра у пустоты; 0, если сечение не многопустотное"
  en: "least concrete beside a void; 0 unless the section is hollow-core"
