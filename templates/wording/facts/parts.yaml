has_links:
  uk: "хомути задано"
  ru: "хомуты заданы"
  en: "links are given"
link_class:
  uk: "клас арматури хомутів (links.steel)"
  ru: "класс арматуры хомутов (links.steel)"
  en: "steel class of the links (links.steel)"
dia_w:
  uk: "діаметр хомутів (links.d)"
  ru: "диаметр хомутов (links.d)"
  en: "diameter of the links (links.d)"
s_w:
  uk: "крок хомутів (links.spacing)"
  ru: "шаг хомутов (links.spacing)"
  en: "spacing of the links (links.spacing)"
s_w_ends:
  uk: "крок хомутів біля балок і в місцях стиків унапусток (links.end_spacing)"
  ru: "шаг хомутов у балок и в местах стыков внахлёстку (links.end_spacing)"
  en: "spacing of the links next to beams and at laps (links.end_spacing)"
tied:
  uk: "які стрижні закріплено хомутами"
  ru: "какие стержни закреплены хомутами"
  en: "which bars the links restrain"
links_closed:
  uk: "хомути замкнені (links.closed)"
  ru: "хомуты замкнутые (links.closed)"
  en: "the links are closed (links.closed)"
links_welded:
  uk: "хомути приварено до поздовжніх стрижнів (links.welded)"
  ru: "хомуты приварены к продольным стержням (links.welded)"
  en: "the links are welded to the bars (links.welded)"
f_ywd:
  uk: "розрахунковий опір хомутів"
  ru: "расчётное сопротивление хомутов"
  en: "design strength of the links"
f_ywk:
  uk: "характеристична міцність хомутів"
  ru: "характеристическая прочность хомутов"
  en: "characteristic strength of the links"
E_sw:
  uk: "модуль пружності хомутів"
  ru: "модуль упругости хомутов"
  en: "modulus of elasticity of the links"
without_links:
  uk: "зазначено, що хомутів немає"
  ru: "указано, что хомутов нет"
  en: "the section is stated to have no links"
legs:
  uk: "кількість гілок хомута вздовж поперечної сили"
  ru: "число ветвей хомута вдоль поперечной силы"
  en: "number of link legs along the shear force"
c_w:
  uk: "захисний шар хомутів"
  ru: "защитный слой хомутов"
  en: "cover to the links"
has_bent_bars:
  uk: "відігнуті стрижні задано"
  ru: "отогнутые стержни заданы"
  en: "bent-up bars are given"
dia_inc:
  uk: "діаметр відігнутих стрижнів (bent_bars.d)"
  ru: "диаметр отогнутых стержней (bent_bars.d)"
  en: "diameter of the bent-up bars (bent_bars.d)"
alpha_inc:
  uk: "кут відгинів до осі елемента; у формулах у радіанах (bent_bars.angle)"
  ru: "угол отгибов к оси элемента; в формулах в радианах (bent_bars.angle)"
  en: "angle of the bends to the member's axis; radians in formulas (bent_bars.angle)"
s_inc:
  uk: "відстань між площинами відгинів (bent_bars.spacing)"
  ru: "расстояние между плоскостями отгибов (bent_bars.spacing)"
  en: "distance between the planes of bends (bent_bars.spacing)"
f_ywd_inc:
  uk: "розрахунковий опір відігнутих стрижнів як поперечної арматури"
  ru: "расчётное сопротивление отогнутых стержней как поперечной арматуры"
  en: "design strength of the bent-up bars as shear reinforcement"
A_inc:
  uk: "площа відігнутих стрижнів в одній площині"
  ru: "площадь отогнутых стержней в одной плоскости"
  en: "area of the bent-up bars in one plane"
has_cross_bars:
  uk: "розподільну арматуру задано"
  ru: "распределительная арматура задана"
  en: "distribution bars are given"
dia_cross:
  uk: "діаметр розподільної арматури (cross_bars.d)"
  ru: "диаметр распределительной арматуры (cross_bars.d)"
  en: "diameter of the distribution bars (cross_bars.d)"
s_cross:
  uk: "крок розподільної арматури (cross_bars.spacing)"
  ru: "шаг распределительной арматуры (cross_bars.spacing)"
  en: "spacing of the distribution bars (cross_bars.spacing)"
has_meshes:
  uk: "сітки непрямого армування перерізу задано"
  ru: "сетки косвенного армирования сечения заданы"
  en: "confining meshes are given for the section"
mesh_class:
  uk: "клас арматури сіток (meshes.steel)"
  ru: "класс арматуры сеток (meshes.steel)"
  en: "steel class of the meshes (meshes.steel)"
dia_m:
  uk: "діаметр стрижнів сітки (meshes.d)"
  ru: "диаметр стержней сетки (meshes.d)"
  en: "diameter of the mesh bars (meshes.d)"
n_mx:
  uk: "кількість стрижнів сітки завдовжки l_mx (meshes.nx)"
  ru: "число стержней сетки длиной l_mx (meshes.nx)"
  en: "number of mesh bars of length l_mx (meshes.nx)"
n_my:
  uk: "кількість стрижнів сітки завдовжки l_my (meshes.ny)"
  ru: "число стержней сетки длиной l_my (meshes.ny)"
  en: "number of mesh bars of length l_my (meshes.ny)"
l_mx:
  uk: "розмір сітки по ширині перерізу, в осях крайніх стрижнів (meshes.lx)"
  ru: "размер сетки по ширине сечения, в осях крайних стержней (meshes.lx)"
  en: "size of the mesh along the section's width, between its outer bars (meshes.lx)"
l_my:
  uk: "розмір сітки по висоті перерізу, в осях крайніх стрижнів (meshes.ly)"
  ru: "размер сетки по высоте сечения, в осях крайних стержней (meshes.ly)"
  en: "size of the mesh along the section's depth, between its outer bars (meshes.ly)"
s_m:
  uk: "крок сіток (meshes.spacing)"
  ru: "шаг сеток (meshes.spacing)"
  en: "spacing of the meshes (meshes.spacing)"
n_m:
  uk: "кількість сіток (meshes.count)"
  ru: "число сеток (meshes.count)"
  en: "number of meshes (meshes.count)"
a_m:
  uk: "відстань від торця до першої сітки (meshes.first)"
  ru: "расстояние от торца до первой сетки (meshes.first)"
  en: "distance from the member's end to the first mesh (meshes.first)"
f_yd_m:
  uk: "розрахунковий опір стрижнів сітки"
  ru: "расчётное сопротивление стержней сетки"
  en: "design strength of the mesh bars"
has_spiral:
  uk: "спіраль задано"
  ru: "спираль задана"
  en: "a spiral is given"
spiral_class:
  uk: "клас арматури спіралі (spiral.steel)"
  ru: "класс арматуры спирали (spiral.steel)"
  en: "steel class of the spiral (spiral.steel)"
dia_cir:
  uk: "діаметр стрижня спіралі (spiral.d)"
  ru: "диаметр стержня спирали (spiral.d)"
  en: "diameter of the spiral's bar (spiral.d)"
d_ef:
  uk: "діаметр ядра всередині спіралі (spiral.core)"
  ru: "диаметр ядра внутри спирали (spiral.core)"
  en: "diameter of the core inside the spiral (spiral.core)"
s_cir:
  uk: "крок спіралі (spiral.spacing)"
  ru: "шаг спирали (spiral.spacing)"
  en: "pitch of the spiral (spiral.spacing)"
f_yd_cir:
  uk: "розрахунковий опір спіралі"
  ru: "расчётное сопротивление спирали"
  en: "design strength of the spiral"
has_profile:
  uk: "жорстку арматуру (сталевий профіль) задано"
  ru: "жёсткая арматура (стальной профиль) задана"
  en: "an encased steel profile is given"
h_r:
  uk: "повна висота профілю (profile.h)"
  ru: "полная высота профиля (profile.h)"
  en: "overall depth of the profile (profile.h)"
b_r:
  uk: "ширина полиць профілю (profile.bf)"
  ru: "ширина полок профиля (profile.bf)"
  en: "width of the profile's flanges (profile.bf)"
t_fr:
  uk: "товщина полиць профілю (profile.tf)"
  ru: "толщина полок профиля (profile.tf)"
  en: "thickness of the profile's flanges (profile.tf)"
t_wr:
  uk: "товщина стінки профілю (profile.tw)"
  ru: "толщина стенки профиля (profile.tw)"
  en: "thickness of the profile's web (profile.tw)"
f_yd_r:
  uk: "розрахунковий опір сталі профілю"
  ru: "расчётное сопротивление стали профиля"
  en: "design strength of the profile's steel"
E_r:
  uk: "модуль пружності сталі профілю"
  ru: "модуль упругости стали профиля"
  en: "modulus of elasticity of the profile's steel"
A_r:
  uk: "площа профілю без заокруглень"
  ru: "площадь профиля без закруглений"
  en: "area of the profile, without fillets"
c_r:
  uk: "найменший захисний шар профілю"
  ru: "наименьший защитный слой профиля"
  en: "least cover to the profile"
d_r:
  uk: "відстань від стиснутої грані до центра профілю"
  ru: "расстояние от сжатой грани до центра профиля"
  en: "distance from the compressed face to the profile's centre"
I_r:
  uk: "момент інерції профілю відносно центра ваги бетонного перерізу"
  ru: "момент инерции профиля относительно центра тяжести бетонного сечения"
  en: "second moment of the profile about the gross centroid"
A_r_within:
  uk: "площа профілю в межах глибини x від стиснутої грані"
  ru: "площадь профиля в пределах глубины x от сжатой грани"
  en: "area of the profile within depth x of the compressed face"
S_r_within:
  uk: "статичний момент профілю в межах глибини x відносно стиснутої грані"
  ru: "статический момент профиля в пределах глубины x относительно сжатой грани"
  en: "first moment of the profile within depth x, about the compressed face"
has_prestressing:
  uk: "дані про натяг арматури задано (prestressing)"
  ru: "данные о натяжении арматуры заданы (prestressing)"
  en: "data on the tensioning are given (prestressing)"
sigma_con:
  uk: "початкове попереднє напруження до втрат (prestressing.initial)"
  ru: "начальное предварительное напряжение до потерь (prestressing.initial)"
  en: "initial prestress, before losses (prestressing.initial)"
prestress_method:
  uk: "натяг на упори чи на бетон (prestressing.method)"
  ru: "натяжение на упоры или на бетон (prestressing.method)"
  en: "pretensioned or post-tensioned (prestressing.method)"
tensioning:
  uk: "спосіб натягу арматури"
  ru: "способ натяжения арматуры"
  en: "how the tendons are tensioned"
R_bp:
  uk: "передавальна міцність бетону (prestressing.transfer_strength)"
  ru: "передаточная прочность бетона (prestressing.transfer_strength)"
  en: "strength of the concrete at transfer (prestressing.transfer_strength)"
M_transfer:
  uk: "момент від власної ваги під час обтиснення, додатний при розтягу низу (prestressing.transfer_moment)"
  ru: "момент от собственного веса при обжатии, положительный при растяжении низа (prestressing.transfer_moment)"
  en: "self-weight moment at transfer, positive when it stretches the bottom (prestressing.transfer_moment)"
l_bed:
  uk: "довжина арматури між упорами або анкерами (prestressing.bed_length)"
  ru: "длина арматуры между упорами или анкерами (prestressing.bed_length)"
  en: "length of the tendons between the abutments or anchors (prestressing.bed_length)"
slip:
  uk: "зміщення арматури в анкерах (prestressing.anchor_slip)"
  ru: "смещение арматуры в анкерах (prestressing.anchor_slip)"
  en: "slip at the anchors (prestressing.anchor_slip)"
Delta_t:
  uk: "перепад температур між арматурою та упорами під час прогрівання (prestressing.temperature_difference)"
  ru: "перепад температур между арматурой и упорами при прогреве (prestressing.temperature_difference)"
  en: "difference in temperature between tendons and abutments in curing (prestressing.temperature_difference)"
form_loss:
  uk: "задані втрати від деформації форми"
  ru: "заданные потери от деформации формы"
  en: "stated loss from deformation of the form"
friction_loss:
  uk: "задані втрати від тертя"
  ru: "заданные потери от трения"
  en: "stated loss from friction"
stabilised:
  uk: "напружена арматура стабілізована (з низькою релаксацією)"
  ru: "напрягаемая арматура стабилизированная (с низкой релаксацией)"
  en: "the tendons are stabilised (low relaxation)"
dia_duct:
  uk: "діаметр каналу (prestressing.duct)"
  ru: "диаметр канала (prestressing.duct)"
  en: "diameter of the duct (prestressing.duct)"
k_corr:
  uk: "частка площі сталі, що лишилася після корозії: 1 − survey.corrosion"
  ru: "доля площади стали, оставшаяся после коррозии: 1 − survey.corrosion"
  en: "share of the steel's area that corrosion has left: 1 − survey.corrosion"
