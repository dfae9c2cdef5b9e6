F_Ed:
  uk: "продавлювальна сила, додатна (F)"
  ru: "продавливающая сила, положительная (F)"
  en: "punching force, positive (F)"
M_jx:
  uk: "момент, переданий на колону, з плечем уздовж x; додатний зміщує силу в бік +x, від вільного краю (Mx)"
  ru: "момент, передаваемый на колонну, с плечом вдоль x; положительный смещает силу в сторону +x, от свободного края (Mx)"
  en: "moment passed to the column with its lever along x; positive moves the force towards +x, away from a free edge (Mx)"
M_jy:
  uk: "момент, переданий на колону, з плечем уздовж y; додатний зміщує силу в бік +y, від вільного краю (My)"
  ru: "момент, передаваемый на колонну, с плечом вдоль y; положительный смещает силу в сторону +y, от свободного края (My)"
  en: "moment passed to the column with its lever along y; positive moves the force towards +y, away from a free edge (My)"
c_x:
  uk: "розмір колони вздовж x або її діаметр (joint.cx, joint.d)"
  ru: "размер колонны вдоль x или её диаметр (joint.cx, joint.d)"
  en: "side of the column along x, or its diameter (joint.cx, joint.d)"
c_y:
  uk: "розмір колони вздовж y або її діаметр (joint.cy, joint.d)"
  ru: "размер колонны вдоль y или её диаметр (joint.cy, joint.d)"
  en: "side of the column along y, or its diameter (joint.cy, joint.d)"
round_column:
  uk: "колона кругла (joint.d)"
  ru: "колонна круглая (joint.d)"
  en: "the column is round (joint.d)"
has_joint_links:
  uk: "поперечну арматуру навколо колони задано (joint.links)"
  ru: "поперечная арматура вокруг колонны задана (joint.links)"
  en: "links are given around the column (joint.links)"
edge_x:
  uk: "відстань від грані колони до вільного краю плити з боку −x"
  ru: "расстояние от грани колонны до свободного края плиты со стороны −x"
  en: "distance from the column's face to the slab's free edge on the −x side"
edge_y:
  uk: "відстань від грані колони до вільного краю плити з боку −y"
  ru: "расстояние от грани колонны до свободного края плиты со стороны −y"
  en: "distance from the column's face to the slab's free edge on the −y side"
opening:
  uk: "відстань від грані колони до найближчого отвору"
  ru: "расстояние от грани колонны до ближайшего отверстия"
  en: "distance from the column's face to the nearest opening"
n_through:
  uk: "кількість нижніх стрижнів, що проходять крізь колону в кожному напрямку (joint.bottom_bars)"
  ru: "число нижних стержней, проходящих через колонну в каждом направлении (joint.bottom_bars)"
  en: "number of bottom bars that pass through the column in each direction (joint.bottom_bars)"
top_share_j:
  uk: "частка верхньої арматури, зосередженої над колоною, від 0 до 1 (joint.top_share)"
  ru: "доля верхней арматуры, сосредоточенной над колонной, от 0 до 1 (joint.top_share)"
  en: "share of the top steel that is concentrated over the column, 0 to 1 (joint.top_share)"
dia_j:
  uk: "діаметр поперечних стрижнів навколо колони (joint.links.d)"
  ru: "диаметр поперечных стержней вокруг колонны (joint.links.d)"
  en: "diameter of the links around the column (joint.links.d)"
s_first:
  uk: "відстань від грані колони до першого ряду поперечних стрижнів (joint.links.first)"
  ru: "расстояние от грани колонны до первого ряда поперечных стержней (joint.links.first)"
  en: "distance from the column's face to the first row of links (joint.links.first)"
s_r:
  uk: "крок рядів поперечних стрижнів у напрямку від колони (joint.links.radial_spacing)"
  ru: "шаг рядов поперечных стержней в направлении от колонны (joint.links.radial_spacing)"
  en: "spacing of the rows of links away from the column (joint.links.radial_spacing)"
n_rows:
  uk: "кількість рядів поперечних стрижнів навколо колони (joint.links.rows)"
  ru: "число рядов поперечных стержней вокруг колонны (joint.links.rows)"
  en: "number of rows of links around the column (joint.links.rows)"
s_j:
  uk: "крок поперечних стрижнів уздовж контуру (joint.links.spacing)"
  ru: "шаг поперечных стержней вдоль контура (joint.links.spacing)"
  en: "spacing of the legs along a perimeter (joint.links.spacing)"
n_per_row:
  uk: "кількість поперечних стрижнів в одному ряду навколо колони (joint.links.per_row)"
  ru: "число поперечных стержней в одном ряду вокруг колонны (joint.links.per_row)"
  en: "number of legs in one row around the column (joint.links.per_row)"
position:
  uk: "положення колони за кількістю вільних країв: середня, крайня, кутова"
  ru: "положение колонны по числу свободных краёв: средняя, крайняя, угловая"
  en: "position of the column, by the number of free edges given"
f_ywd_j:
  uk: "розрахунковий опір поперечних стрижнів навколо колони"
  ru: "расчётное сопротивление поперечных стержней вокруг колонны"
  en: "design strength of the links around the column"
f_ywk_j:
  uk: "характеристична міцність поперечних стрижнів навколо колони"
  ru: "нормативное сопротивление поперечных стержней вокруг колонны"
  en: "characteristic strength of the links around the column"
a_sx:
  uk: "площа розтягнутих стрижнів напрямку x на одиницю ширини плити"
  ru: "площадь растянутых стержней направления x на единицу ширины плиты"
  en: "area of the slab's tension bars along x, per unit width"
a_sy:
  uk: "площа розтягнутих стрижнів напрямку y на одиницю ширини плити"
  ru: "площадь растянутых стержней направления y на единицу ширины плиты"
  en: "area of the slab's tension bars along y, per unit width"
d_x:
  uk: "робоча висота плити для стрижнів напрямку x"
  ru: "рабочая высота плиты для стержней направления x"
  en: "effective depth of the slab for the bars along x"
d_y:
  uk: "робоча висота плити для стрижнів напрямку y"
  ru: "рабочая высота плиты для стержней направления y"
  en: "effective depth of the slab for the bars along y"
