design_life:
  uk: "розрахунковий строк експлуатації"
  ru: "расчётный срок эксплуатации"
  en: "design life"
aggregate_size:
  uk: "найбільша крупність заповнювача"
  ru: "наибольшая крупность заполнителя"
  en: "largest aggregate size"
cover_tolerance:
  uk: "заданий допуск на захисний шар"
  ru: "заданный допуск на защитный слой"
  en: "stated tolerance on cover"
quality_control:
  uk: "є спеціальний контроль якості бетону"
  ru: "есть специальный контроль качества бетона"
  en: "the concrete has special quality control"
kind:
  uk: "вид елемента"
  ru: "вид элемента"
  en: "kind of member"
support:
  uk: "схема обпирання"
  ru: "схема опирания"
  en: "how the member is supported"
exposure:
  uk: "клас умов експлуатації"
  ru: "класс условий эксплуатации"
  en: "exposure class"
length:
  uk: "довжина елемента"
  ru: "длина элемента"
  en: "length of the member"
l_0_y:
  uk: "розрахункова довжина для My"
  ru: "расчётная длина для My"
  en: "effective length that goes with My"
l_0_z:
  uk: "розрахункова довжина для Mz"
  ru: "расчётная длина для Mz"
  en: "effective length that goes with Mz"
f_cd:
  uk: "розрахункова міцність бетону на стиск"
  ru: "расчётная прочность бетона на сжатие"
  en: "design compressive strength of the concrete"
f_ck:
  uk: "характеристична призмова міцність бетону"
  ru: "характеристическая призменная прочность бетона"
  en: "characteristic prism strength of the concrete"
f_ctm:
  uk: "середня міцність бетону на розтяг"
  ru: "средняя прочность бетона на растяжение"
  en: "mean tensile strength of the concrete"
f_ck_cube:
  uk: "кубикова міцність, друге число класу"
  ru: "кубиковая прочность, второе число класса"
  en: "cube strength, the second number of the class"
f_yd:
  uk: "найменший розрахунковий опір поздовжніх стрижнів"
  ru: "наименьшее расчётное сопротивление продольных стержней"
  en: "least design strength among the bars"
f_yk:
  uk: "найменша характеристична міцність розтягнутих стрижнів"
  ru: "наименьшая характеристическая прочность растянутых стержней"
  en: "least characteristic strength among the tension bars"
f_ywd:
  uk: "розрахунковий опір хомутів"
  ru: "расчётное сопротивление хомутов"
  en: "design strength of the links"
f_ywk:
  uk: "характеристична міцність хомутів"
  ru: "характеристическая прочность хомутов"
  en: "characteristic strength of the links"
shape:
  uk: "форма перерізу"
  ru: "форма сечения"
  en: "shape of the section"
b:
  uk: "габаритна ширина перерізу"
  ru: "габаритная ширина сечения"
  en: "overall width of the section"
h:
  uk: "габаритна висота перерізу або товщина плити"
  ru: "габаритная высота сечения или толщина плиты"
  en: "overall depth of the section, or thickness of a plate"
b_min:
  uk: "найменший зовнішній розмір перерізу"
  ru: "наименьший внешний размер сечения"
  en: "least outer size of the section"
A_c:
  uk: "площа бетонного перерізу"
  ru: "площадь бетонного сечения"
  en: "gross area of the concrete"
i_y:
  uk: "радіус інерції для My; найменший, якщо осі не головні"
  ru: "радиус инерции для My; наименьший, если оси не главные"
  en: "radius of gyration for My; the least one if the axes are not principal"
i_z:
  uk: "радіус інерції для Mz; найменший, якщо осі не головні"
  ru: "радиус инерции для Mz; наименьший, если оси не главные"
  en: "radius of gyration for Mz; the least one if the axes are not principal"
A_s:
  uk: "площа всієї поздовжньої арматури"
  ru: "площадь всей продольной арматуры"
  en: "area of all the bars"
P:
  uk: "зусилля попереднього напруження після втрат, додатне"
  ru: "усилие предварительного напряжения после потерь, положительное"
  en: "prestressing force after losses, positive"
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
cover_mesh:
  uk: "захисний шар має власне армування"
  ru: "защитный слой имеет собственное армирование"
  en: "the cover has its own reinforcement"
dia:
  uk: "діаметр стрижня"
  ru: "диаметр стержня"
  en: "diameter of the bar"
c_bar:
  uk: "відстань у просвіті від стрижня до поверхні або порожнини"
  ru: "расстояние в свету от стержня до поверхности или пустоты"
  en: "clear distance from the bar to the surface or a void"
is_tendon:
  uk: "стрижень попередньо напружений"
  ru: "стержень предварительно напряжён"
  en: "the bar is prestressed"
steel_class:
  uk: "клас арматури стрижня"
  ru: "класс арматуры стержня"
  en: "steel class of the bar"
a_corner:
  uk: "відстань від осі стрижня до найближчого кутового"
  ru: "расстояние от оси стержня до ближайшего углового"
  en: "distance from the bar's axis to the nearest corner bar's"
clear_gap:
  uk: "відстань у просвіті між двома стрижнями"
  ru: "расстояние в свету между двумя стержнями"
  en: "clear gap between two bars"
dia_pair:
  uk: "більший із діаметрів двох стрижнів"
  ru: "больший из диаметров двух стержней"
  en: "larger diameter of the two bars"
direction:
  uk: "напрямок поперечної сили: z (з My) або y (з Mz)"
  ru: "направление поперечной силы: z (с My) или y (с Mz)"
  en: "direction of shear: z (with My) or y (with Mz)"
d:
  uk: "робоча висота: до центра ваги розтягнутої арматури"
  ru: "рабочая высота: до центра тяжести растянутой арматуры"
  en: "effective depth, to the centroid of the tension bars"
b_w:
  uk: "найменша ширина бетону на 0,9d від розтягнутої арматури"
  ru: "наименьшая ширина бетона на 0,9d от растянутой арматуры"
  en: "least width of concrete within 0.9d of the tension bars"
b_t:
  uk: "середня ширина розтягнутої зони"
  ru: "средняя ширина растянутой зоны"
  en: "mean width of the tension zone"
A_sl:
  uk: "площа розтягнутої арматури без стрижнів бічних граней"
  ru: "площадь растянутой арматуры без стержней боковых граней"
  en: "area of the tension bars, without side-face bars"
dia_compressed:
  uk: "найменший діаметр стрижнів стиснутої половини; 0, якщо їх немає"
  ru: "наименьший диаметр стержней сжатой половины; 0, если их нет"
  en: "smallest bar diameter in the compressed half; 0 if it has none"
has_links:
  uk: "хомути задано"
  ru: "хомуты заданы"
  en: "links are given"
without_links:
  uk: "зазначено, що хомутів немає"
  ru: "указано, что хомутов нет"
  en: "the section is stated to have no links"
dia_w:
  uk: "діаметр хомутів"
  ru: "диаметр хомутов"
  en: "diameter of the links"
s_w:
  uk: "крок хомутів"
  ru: "шаг хомутов"
  en: "spacing of the links"
tied:
  uk: "які стрижні закріплено хомутами"
  ru: "какие стержни закреплены хомутами"
  en: "which bars the links restrain"
legs:
  uk: "кількість гілок хомута вздовж поперечної сили"
  ru: "число ветвей хомута вдоль поперечной силы"
  en: "number of link legs along the shear force"
c_w:
  uk: "захисний шар хомутів"
  ru: "защитный слой хомутов"
  en: "cover to the links"
N:
  uk: "поздовжня сила, додатна при розтягу"
  ru: "продольная сила, положительная при растяжении"
  en: "axial force, positive in tension"
My:
  uk: "момент, додатний при розтягу низу"
  ru: "момент, положительный при растяжении низа"
  en: "moment, positive when it stretches the bottom"
Mz:
  uk: "момент, додатний при розтягу лівої грані"
  ru: "момент, положительный при растяжении левой грани"
  en: "moment, positive when it stretches the left side"
Qy:
  uk: "поперечна сила вздовж y, зі знаком"
  ru: "поперечная сила вдоль y, со знаком"
  en: "shear force along y, signed"
Qz:
  uk: "поперечна сила вздовж z, зі знаком"
  ru: "поперечная сила вдоль z, со знаком"
  en: "shear force along z, signed"
T:
  uk: "крутний момент, зі знаком"
  ru: "крутящий момент, со знаком"
  en: "torque, signed"
N_long:
  uk: "тривала частина N"
  ru: "длительная часть N"
  en: "long-term part of N"
My_long:
  uk: "тривала частина My"
  ru: "длительная часть My"
  en: "long-term part of My"
Mz_long:
  uk: "тривала частина Mz"
  ru: "длительная часть Mz"
  en: "long-term part of Mz"
m_x:
  uk: "момент у плиті для стрижнів x, додатний при розтягу низу"
  ru: "момент в плите для стержней x, положительный при растяжении низа"
  en: "plate moment on the x bars, positive when it stretches the bottom"
m_y:
  uk: "момент у плиті для стрижнів y, додатний при розтягу низу"
  ru: "момент в плите для стержней y, положительный при растяжении низа"
  en: "plate moment on the y bars, positive when it stretches the bottom"
m_xy:
  uk: "крутний момент у плиті, зі знаком"
  ru: "крутящий момент в плите, со знаком"
  en: "twisting moment in a plate, signed"
n_x:
  uk: "мембранне зусилля вздовж x, додатне при розтягу"
  ru: "мембранное усилие вдоль x, положительное при растяжении"
  en: "membrane force along x, positive in tension"
n_y:
  uk: "мембранне зусилля вздовж y, додатне при розтягу"
  ru: "мембранное усилие вдоль y, положительное при растяжении"
  en: "membrane force along y, positive in tension"
n_xy:
  uk: "мембранне зсувне зусилля, зі знаком"
  ru: "мембранное сдвигающее усилие, со знаком"
  en: "membrane shear force, signed"
q_x:
  uk: "поперечна сила в плиті Qx, зі знаком"
  ru: "поперечная сила в плите Qx, со знаком"
  en: "plate shear Qx, signed"
q_y:
  uk: "поперечна сила в плиті Qy, зі знаком"
  ru: "поперечная сила в плите Qy, со знаком"
  en: "plate shear Qy, signed"
has_axial_force:
  uk: "якийсь рядок uls елемента має N"
  ru: "какая-либо строка uls элемента имеет N"
  en: "some uls row of the member has N"
has_moment:
  uk: "якийсь рядок uls елемента має My або Mz"
  ru: "какая-либо строка uls элемента имеет My или Mz"
  en: "some uls row of the member has My or Mz"
has_torque:
  uk: "якийсь рядок uls елемента має T"
  ru: "какая-либо строка uls элемента имеет T"
  en: "some uls row of the member has T"
N_c_max:
  uk: "найбільша стискальна сила в рядках uls ділянки, додатна"
  ru: "наибольшая сжимающая сила в строках uls участка, положительная"
  en: "largest compression in the zone's uls rows, positive"
V_Ed:
  uk: "поперечна сила в розглядуваному напрямку, за модулем"
  ru: "поперечная сила в рассматриваемом направлении, по модулю"
  en: "magnitude of the shear force in the direction considered"
sigma_cp:
  uk: "напруження від N по бетону, додатне при стиску"
  ru: "напряжение от N по бетону, положительное при сжатии"
  en: "N over the concrete area, positive in compression"
other_direction:
  uk: "те саме значення для того самого рядка в іншому напрямку; 0, якщо там немає зусиль"
  ru: "то же значение для той же строки в другом направлении; 0, если там нет усилий"
  en: "the same value for the same row in the other direction; 0 if that is unloaded"
section_utilisation:
  uk: "1/λ за деформаційним методом; λ — найбільший множник до (N, My, Mz), який сприймає переріз"
  ru: "1/λ по деформационному методу; λ — наибольший множитель к (N, My, Mz), который воспринимает сечение"
  en: "1/λ by the deformation method, where λ is the largest factor on (N, My, Mz) that the section carries"
utilisation_of_tension_bars:
  uk: "те саме без стрижнів стиснутої половини"
  ru: "то же без стержней сжатой половины"
  en: "the same without the bars of the compressed half"
c_face:
  uk: "найбільший серед граней захисний шар стрижнів"
  ru: "наибольший среди граней защитный слой стержней"
  en: "cover to the bars on the face where it is thickest"
dia_eq:
  uk: "діаметр стрижня або еквівалентний діаметр його пучка"
  ru: "диаметр стержня или эквивалентный диаметр его пучка"
  en: "diameter of the bar, or the equivalent diameter of its bundle"
corners_have_bars:
  uk: "кожен кут перерізу має власний стрижень"
  ru: "каждый угол сечения имеет свой стержень"
  en: "every corner of the section has a bar of its own"
has_hogging:
  uk: "якийсь рядок uls елемента розтягує верх"
  ru: "какая-либо строка uls элемента растягивает верх"
  en: "some uls row of the member stretches the top"
lacks_moment:
  uk: "у площині найбільшої поперечної сили не задано моменту"
  ru: "в плоскости наибольшей поперечной силы не задан момент"
  en: "no moment is given in the plane of the largest shear"
