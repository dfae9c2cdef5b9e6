direction:
  uk: "напрямок поперечної сили: z (з My) або y (з Mz)"
  ru: "направление поперечной силы: z (с My) или y (с Mz)"
  en: "direction of shear: z (with My) or y (with Mz)"
face:
  uk: "грань, яку розглядають як розтягнуту"
  ru: "грань, рассматриваемая как растянутая"
  en: "the face taken as stretched"
h_side:
  uk: "габаритна висота перерізу у площині згину"
  ru: "габаритная высота сечения в плоскости изгиба"
  en: "overall depth in the plane of bending"
b_side:
  uk: "габаритна ширина перерізу поперек площини згину"
  ru: "габаритная ширина сечения поперёк плоскости изгиба"
  en: "overall width across the plane of bending"
y_c:
  uk: "відстань від центра ваги бетонного перерізу до розтягнутої грані"
  ru: "расстояние от центра тяжести бетонного сечения до растянутой грани"
  en: "distance from the gross centroid to the stretched face"
I_c:
  uk: "момент інерції бетонного перерізу у площині згину відносно його центра ваги"
  ru: "момент инерции бетонного сечения в плоскости изгиба относительно его центра тяжести"
  en: "second moment of the gross concrete in the plane of bending, about its centroid"
I_s:
  uk: "момент інерції всієї арматури у площині згину відносно центра ваги бетонного перерізу"
  ru: "момент инерции всей арматуры в плоскости изгиба относительно центра тяжести бетонного сечения"
  en: "second moment of all the bars in the plane of bending, about the gross centroid"
d:
  uk: "робоча висота: від стиснутої грані до центра ваги розтягнутої арматури"
  ru: "рабочая высота: от сжатой грани до центра тяжести растянутой арматуры"
  en: "effective depth, from the compressed face to the centroid of the tension bars"
b_w:
  uk: "найменша ширина бетону на 0,9d від розтягнутої арматури"
  ru: "наименьшая ширина бетона на 0,9d от растянутой арматуры"
  en: "least width of concrete within 0.9d of the tension bars"
b_t:
  uk: "середня ширина розтягнутої зони"
  ru: "средняя ширина растянутой зоны"
  en: "mean width of the tension zone"
A_sl:
  uk: "площа розтягнутої арматури разом із напруженою, без стрижнів бічних граней"
  ru: "площадь растянутой арматуры вместе с напрягаемой, без стержней боковых граней"
  en: "area of the tension bars, with tendons and without side-face bars"
A_sc:
  uk: "площа стиснутої арматури без стрижнів бічних граней"
  ru: "площадь сжатой арматуры без стержней боковых граней"
  en: "area of the compression bars, without side-face bars"
a_sc:
  uk: "відстань від стиснутої грані до центра ваги стиснутої арматури; 0, якщо її немає"
  ru: "расстояние от сжатой грани до центра тяжести сжатой арматуры; 0, если её нет"
  en: "distance from the compressed face to the centroid of the compression bars; 0 if there are none"
A_side:
  uk: "площа стрижнів обох бічних граней між розтягнутою та стиснутою арматурою"
  ru: "площадь стержней обеих боковых граней между растянутой и сжатой арматурой"
  en: "area of the bars on both side faces, between the tension and compression bars"
f_yk:
  uk: "найменша характеристична міцність розтягнутих стрижнів"
  ru: "наименьшая характеристическая прочность растянутых стержней"
  en: "least characteristic strength among the tension bars"
l_0_side:
  uk: "розрахункова довжина у площині згину (effective_length)"
  ru: "расчётная длина в плоскости изгиба (effective_length)"
  en: "effective length in the plane of bending (effective_length)"
f_yd_t:
  uk: "розрахунковий опір розтягнутої арматури, середній за площею; 0, якщо її немає"
  ru: "расчётное сопротивление растянутой арматуры, среднее по площади; 0, если её нет"
  en: "design strength of the tension bars, a mean by area; 0 if there are none"
E_s_t:
  uk: "модуль пружності розтягнутої арматури, середній за площею; 0, якщо її немає"
  ru: "модуль упругости растянутой арматуры, средний по площади; 0, если её нет"
  en: "modulus of the tension bars, a mean by area; 0 if there are none"
f_ycd:
  uk: "розрахунковий опір стиснутої арматури стиску, середній за площею; 0, якщо її немає"
  ru: "расчётное сопротивление сжатой арматуры сжатию, среднее по площади; 0, если её нет"
  en: "design compressive strength of the compression bars, a mean by area; 0 if there are none"
f_ycd_long:
  uk: "розрахунковий опір стиснутої арматури за тривалого навантаження, середній за площею"
  ru: "расчётное сопротивление сжатой арматуры при длительной нагрузке, среднее по площади"
  en: "design strength of the compression bars under long-term load, a mean by area"
n_t:
  uk: "кількість розтягнутих стрижнів"
  ru: "число растянутых стержней"
  en: "number of tension bars"
n_layers:
  uk: "кількість рядів розтягнутої арматури"
  ru: "число рядов растянутой арматуры"
  en: "number of layers of tension bars"
dia_t:
  uk: "еквівалентний діаметр розтягнутих стрижнів, Σd²/Σd"
  ru: "эквивалентный диаметр растянутых стержней, Σd²/Σd"
  en: "equivalent diameter of the tension bars, Σd²/Σd"
dia_t_max:
  uk: "найбільший діаметр розтягнутих стрижнів"
  ru: "наибольший диаметр растянутых стержней"
  en: "largest diameter of the tension bars"
dia_compressed:
  uk: "найменший діаметр стрижнів стиснутої половини; 0, якщо їх немає"
  ru: "наименьший диаметр стержней сжатой половины; 0, если их нет"
  en: "smallest bar diameter in the compressed half; 0 if it has none"
c_t:
  uk: "відстань у просвіті від розтягнутої грані до найближчого стрижня; 0, якщо її половина без стрижнів"
  ru: "расстояние в свету от растянутой грани до ближайшего стержня; 0, если её половина без стержней"
  en: "clear distance from the stretched face to the nearest bar; 0 if that half has none"
s_t:
  uk: "найбільший крок стрижнів крайнього розтягнутого ряду, у круглому перерізі по колу; ширина, якщо стрижень один"
  ru: "наибольший шаг стержней крайнего растянутого ряда, в круглом сечении по окружности; ширина, если стержень один"
  en: "largest spacing of axes in the outer tension layer, along the circle if round; the width if it has one bar"
a_side:
  uk: "найбільша відстань між сусідніми рівнями стрижнів; висота перерізу, якщо рівень один"
  ru: "наибольшее расстояние между соседними уровнями стержней; высота сечения, если уровень один"
  en: "largest distance between neighbouring levels of bars; the overall depth if there is one level"
a_t:
  uk: "відстань від розтягнутої грані до осі крайнього ряду розтягнутих стрижнів"
  ru: "расстояние от растянутой грани до оси крайнего ряда растянутых стержней"
  en: "distance from the stretched face to the axis of the outer layer of tension bars"
b_f:
  uk: "ширина стиснутої полиці тавра або двотавра; b_w, якщо її немає"
  ru: "ширина сжатой полки тавра или двутавра; b_w, если её нет"
  en: "width of the compressed flange of a tee or I; b_w if there is none"
h_f:
  uk: "товщина стиснутої полиці тавра або двотавра; 0, якщо її немає"
  ru: "толщина сжатой полки тавра или двутавра; 0, если её нет"
  en: "thickness of the compressed flange of a tee or I; 0 if there is none"
b_ft:
  uk: "ширина розтягнутої полиці тавра або двотавра; b_w, якщо її немає"
  ru: "ширина растянутой полки тавра или двутавра; b_w, если её нет"
  en: "width of the stretched flange of a tee or I; b_w if there is none"
h_ft:
  uk: "товщина розтягнутої полиці тавра або двотавра; 0, якщо її немає"
  ru: "толщина растянутой полки тавра или двутавра; 0, если её нет"
  en: "thickness of the stretched flange of a tee or I; 0 if there is none"
e_p:
  uk: "ексцентриситет P від центра ваги бетонного перерізу, додатний у бік розтягнутої грані"
  ru: "эксцентриситет P от центра тяжести бетонного сечения, положительный в сторону растянутой грани"
  en: "eccentricity of P from the gross centroid, positive towards the stretched face"
A_within:
  uk: "площа бетону в межах глибини x від стиснутої грані"
  ru: "площадь бетона в пределах глубины x от сжатой грани"
  en: "area of the concrete within depth x of the compressed face"
S_within:
  uk: "статичний момент бетону в межах глибини x відносно стиснутої грані"
  ru: "статический момент бетона в пределах глубины x относительно сжатой грани"
  en: "first moment of the concrete within depth x, about the compressed face"
I_within:
  uk: "момент інерції бетону в межах глибини x відносно стиснутої грані"
  ru: "момент инерции бетона в пределах глубины x относительно сжатой грани"
  en: "second moment of the concrete within depth x, about the compressed face"
A_red:
  uk: "площа зведеного перерізу без тріщин за модуля бетону E; бетон на місці стрижнів не вилучено"
  ru: "площадь приведённого сечения без трещин при модуле бетона E; бетон на месте стержней не вычтен"
  en: "area of the uncracked transformed section at concrete modulus E; displaced concrete is not deducted"
y_red:
  uk: "відстань від центра ваги зведеного перерізу до розтягнутої грані за модуля бетону E"
  ru: "расстояние от центра тяжести приведённого сечения до растянутой грани при модуле бетона E"
  en: "distance from the transformed section's centroid to the stretched face, at concrete modulus E"
I_red:
  uk: "момент інерції зведеного перерізу відносно його центра ваги за модуля бетону E"
  ru: "момент инерции приведённого сечения относительно его центра тяжести при модуле бетона E"
  en: "second moment of the transformed section about its own centroid, at concrete modulus E"
