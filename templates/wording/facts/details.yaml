has_end_support:
  uk: "крайню опору описано"
  ru: "крайняя опора описана"
  en: "the end support is described"
has_bearings:
  uk: "площадки місцевого стиску задано (bearings)"
  ru: "площадки местного сжатия заданы (bearings)"
  en: "loaded areas are given (bearings)"
has_anchorages:
  uk: "анкерування стрижнів задано"
  ru: "анкеровка стержней задана"
  en: "anchorages are given"
l_embed:
  uk: "довжина заведення стрижнів за внутрішню грань опори (end_support.embedment)"
  ru: "длина запуска стержней за внутреннюю грань опоры (end_support.embedment)"
  en: "length of the bars past the support's inner face (end_support.embedment)"
l_support:
  uk: "довжина обпирання вздовж елемента (end_support.width)"
  ru: "длина опирания вдоль элемента (end_support.width)"
  en: "size of the support along the member (end_support.width)"
bottom_share:
  uk: "частка прольотної арматури, доведеної до опори, від 0 до 1"
  ru: "доля пролётной арматуры, доведённой до опоры, от 0 до 1"
  en: "share of the span steel carried to the support, 0 to 1"
top_share:
  uk: "відношення верхньої арматури на опорі до прольотної"
  ru: "отношение верхней арматуры на опоре к пролётной"
  en: "top steel at the support over the span steel"
l_top:
  uk: "довжина верхніх стрижнів від грані опори (end_support.top_length)"
  ru: "длина верхних стержней от грани опоры (end_support.top_length)"
  en: "length of the top bars from the support's face (end_support.top_length)"
F_loc:
  uk: "місцева стискальна сила, додатна (bearings.force)"
  ru: "местная сжимающая сила, положительная (bearings.force)"
  en: "local compressive force, positive (bearings.force)"
a_1:
  uk: "перша сторона площадки навантаження (bearings.a1)"
  ru: "первая сторона площадки нагружения (bearings.a1)"
  en: "first side of the loaded area (bearings.a1)"
a_2:
  uk: "друга сторона площадки навантаження (bearings.a2)"
  ru: "вторая сторона площадки нагружения (bearings.a2)"
  en: "second side of the loaded area (bearings.a2)"
edge_1:
  uk: "відстань у просвіті від площадки до найближчого краю вздовж a_1 (bearings.edge1)"
  ru: "расстояние в свету от площадки до ближайшего края вдоль a_1 (bearings.edge1)"
  en: "clear distance from the loaded area to the nearest edge along a_1 (bearings.edge1)"
edge_2:
  uk: "відстань у просвіті від площадки до найближчого краю вздовж a_2 (bearings.edge2)"
  ru: "расстояние в свету от площадки до ближайшего края вдоль a_2 (bearings.edge2)"
  en: "clear distance from the loaded area to the nearest edge along a_2 (bearings.edge2)"
uniform_pressure:
  uk: "тиск на площадці рівномірний (bearings.uniform)"
  ru: "давление на площадке равномерное (bearings.uniform)"
  en: "the pressure on the loaded area is uniform (bearings.uniform)"
h_loc:
  uk: "товщина бетону під площадкою (bearings.depth)"
  ru: "толщина бетона под площадкой (bearings.depth)"
  en: "depth of concrete under the loaded area (bearings.depth)"
dia_lm:
  uk: "діаметр стрижнів сіток під площадкою (bearings.meshes.d)"
  ru: "диаметр стержней сеток под площадкой (bearings.meshes.d)"
  en: "bar diameter of the meshes under the loaded area (bearings.meshes.d)"
n_lmx:
  uk: "кількість стрижнів сітки завдовжки l_lmx (bearings.meshes.nx)"
  ru: "число стержней сетки длиной l_lmx (bearings.meshes.nx)"
  en: "number of mesh bars of length l_lmx (bearings.meshes.nx)"
n_lmy:
  uk: "кількість стрижнів сітки завдовжки l_lmy (bearings.meshes.ny)"
  ru: "число стержней сетки длиной l_lmy (bearings.meshes.ny)"
  en: "number of mesh bars of length l_lmy (bearings.meshes.ny)"
l_lmx:
  uk: "розмір сітки вздовж a_1, в осях крайніх стрижнів (bearings.meshes.lx)"
  ru: "размер сетки вдоль a_1, в осях крайних стержней (bearings.meshes.lx)"
  en: "size of the mesh along a_1, between its outer bars (bearings.meshes.lx)"
l_lmy:
  uk: "розмір сітки вздовж a_2, в осях крайніх стрижнів (bearings.meshes.ly)"
  ru: "размер сетки вдоль a_2, в осях крайних стержней (bearings.meshes.ly)"
  en: "size of the mesh along a_2, between its outer bars (bearings.meshes.ly)"
s_lm:
  uk: "крок сіток під площадкою (bearings.meshes.spacing)"
  ru: "шаг сеток под площадкой (bearings.meshes.spacing)"
  en: "spacing of the meshes under the loaded area (bearings.meshes.spacing)"
n_lm:
  uk: "кількість сіток під площадкою (bearings.meshes.count)"
  ru: "число сеток под площадкой (bearings.meshes.count)"
  en: "number of meshes under the loaded area (bearings.meshes.count)"
a_lm:
  uk: "відстань від навантаженої поверхні до першої сітки (bearings.meshes.first)"
  ru: "расстояние от нагруженной поверхности до первой сетки (bearings.meshes.first)"
  en: "distance from the loaded face to the first mesh (bearings.meshes.first)"
has_loc_meshes:
  uk: "сітки під площадкою задано (bearings.meshes)"
  ru: "сетки под площадкой заданы (bearings.meshes)"
  en: "meshes are given under the loaded area (bearings.meshes)"
f_yd_lm:
  uk: "розрахунковий опір сіток під площадкою"
  ru: "расчётное сопротивление сеток под площадкой"
  en: "design strength of the meshes under the loaded area"
dia_an:
  uk: "діаметр стрижня, що анкерується (anchorages.d)"
  ru: "диаметр анкеруемого стержня (anchorages.d)"
  en: "diameter of the anchored bar (anchorages.d)"
l_an:
  uk: "фактична довжина анкерування (anchorages.length)"
  ru: "фактическая длина анкеровки (anchorages.length)"
  en: "anchorage length provided (anchorages.length)"
stress_an:
  uk: "стрижень, що анкерується, розтягнутий чи стиснутий (anchorages.stress)"
  ru: "анкеруемый стержень растянут или сжат (anchorages.stress)"
  en: "whether the anchored bar is in tension or compression (anchorages.stress)"
bond_an:
  uk: "умови зчеплення в зоні анкерування (anchorages.bond)"
  ru: "условия сцепления в зоне анкеровки (anchorages.bond)"
  en: "bond conditions at the anchorage (anchorages.bond)"
used_an:
  uk: "відношення потрібної площі арматури, що анкерується, до фактичної (anchorages.used)"
  ru: "отношение требуемой площади анкеруемой арматуры к фактической (anchorages.used)"
  en: "required over provided area of the anchored steel (anchorages.used)"
c_an:
  uk: "cd анкерування: менше із захисного шару та половини просвіту між стрижнями (anchorages.cover)"
  ru: "cd анкеровки: меньшее из защитного слоя и половины просвета между стержнями (anchorages.cover)"
  en: "cd of the anchorage: the lesser of the cover and half the clear gap (anchorages.cover)"
f_yd_an:
  uk: "розрахунковий опір стрижня, що анкерується"
  ru: "расчётное сопротивление анкеруемого стержня"
  en: "design strength of the anchored bar"
class_an:
  uk: "клас арматури стрижня, що анкерується (anchorages.steel)"
  ru: "класс арматуры анкеруемого стержня (anchorages.steel)"
  en: "steel class of the anchored bar (anchorages.steel)"
dia_lap:
  uk: "діаметр стрижнів у стику внапусток (laps.d)"
  ru: "диаметр стержней в стыке внахлёстку (laps.d)"
  en: "diameter of the lapped bars (laps.d)"
l_lap:
  uk: "фактична довжина напуску (laps.length)"
  ru: "фактическая длина нахлёстки (laps.length)"
  en: "lap length provided (laps.length)"
stress_lap:
  uk: "стрижні у стику розтягнуті чи стиснуті (laps.stress)"
  ru: "стержни в стыке растянуты или сжаты (laps.stress)"
  en: "whether the lapped bars are in tension or compression (laps.stress)"
bond_lap:
  uk: "умови зчеплення у стику (laps.bond)"
  ru: "условия сцепления в стыке (laps.bond)"
  en: "bond conditions at the lap (laps.bond)"
used_lap:
  uk: "відношення потрібної площі арматури у стику до фактичної (laps.used)"
  ru: "отношение требуемой площади арматуры в стыке к фактической (laps.used)"
  en: "required over provided area of the lapped steel (laps.used)"
c_lap:
  uk: "cd стику: менше із захисного шару та половини просвіту між стиками (laps.cover)"
  ru: "cd стыка: меньшее из защитного слоя и половины просвета между стыками (laps.cover)"
  en: "cd of the lap: the lesser of the cover and half the clear gap between laps (laps.cover)"
f_yd_lap:
  uk: "розрахунковий опір стрижнів у стику"
  ru: "расчётное сопротивление стержней в стыке"
  en: "design strength of the lapped bars"
class_lap:
  uk: "клас арматури стрижнів у стику (laps.steel)"
  ru: "класс арматуры стержней в стыке (laps.steel)"
  en: "steel class of the lapped bars (laps.steel)"
end_an:
  uk: "кінець стрижня прямий чи загнутий (anchorages.end)"
  ru: "конец стержня прямой или загнутый (anchorages.end)"
  en: "whether the bar's end is straight or bent (anchorages.end)"
mandrel:
  uk: "діаметр оправки загину"
  ru: "диаметр оправки загиба"
  en: "mandrel diameter of the bend"
welded_an:
  uk: "на довжині анкерування приварено поперечні стрижні (anchorages.welded_bars)"
  ru: "на длине анкеровки приварены поперечные стержни (anchorages.welded_bars)"
  en: "cross bars are welded on within the anchorage (anchorages.welded_bars)"
p_an:
  uk: "поперечний тиск на довжині анкерування, додатний (anchorages.pressure)"
  ru: "поперечное давление на длине анкеровки, положительное (anchorages.pressure)"
  en: "transverse pressure along the anchorage, positive (anchorages.pressure)"
has_footing:
  uk: "анкерування стосується підошви фундаменту (anchorages.footing)"
  ru: "анкеровка относится к подошве фундамента (anchorages.footing)"
  en: "the anchorage is that of a pad footing's bars (anchorages.footing)"
L_ft:
  uk: "розмір підошви фундаменту вздовж стрижнів (footing.length)"
  ru: "размер подошвы фундамента вдоль стержней (footing.length)"
  en: "size of the footing along the bars (footing.length)"
B_ft:
  uk: "розмір підошви фундаменту поперек стрижнів (footing.width)"
  ru: "размер подошвы фундамента поперёк стержней (footing.width)"
  en: "size of the footing across the bars (footing.width)"
h_foot:
  uk: "висота фундаменту (footing.h)"
  ru: "высота фундамента (footing.h)"
  en: "depth of the footing (footing.h)"
d_ft:
  uk: "робоча висота фундаменту (footing.d)"
  ru: "рабочая высота фундамента (footing.d)"
  en: "effective depth of the footing (footing.d)"
b_col:
  uk: "розмір колони вздовж стрижнів (footing.column)"
  ru: "размер колонны вдоль стержней (footing.column)"
  en: "size of the column along the bars (footing.column)"
N_ft:
  uk: "сила на фундамент, додатна при стиску (footing.N)"
  ru: "сила на фундамент, положительная при сжатии (footing.N)"
  en: "force on the footing, positive in compression (footing.N)"
M_ft:
  uk: "момент на фундамент у площині стрижнів (footing.M)"
  ru: "момент на фундамент в плоскости стержней (footing.M)"
  en: "moment on the footing in the plane of the bars (footing.M)"
n_ft:
  uk: "кількість стрижнів на ширині підошви (footing.bars)"
  ru: "число стержней на ширине подошвы (footing.bars)"
  en: "number of bars across the footing's width (footing.bars)"
share_lap:
  uk: "частка стрижнів, стикованих в одному перерізі, від 0 до 1 (laps.share)"
  ru: "доля стержней, стыкуемых в одном сечении, от 0 до 1 (laps.share)"
  en: "share of the bars lapped in one section, 0 to 1 (laps.share)"
gap_lap:
  uk: "відстань у просвіті між двома стрижнями стику (laps.gap)"
  ru: "расстояние в свету между двумя стержнями стыка (laps.gap)"
  en: "clear gap between the two bars of a lap (laps.gap)"
stagger_lap:
  uk: "поздовжня відстань між кінцями сусідніх стиків (laps.stagger)"
  ru: "продольное расстояние между концами соседних стыков (laps.stagger)"
  en: "distance along the bars between the ends of neighbouring laps (laps.stagger)"
