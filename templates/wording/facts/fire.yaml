fire_degree:
  uk: "ступінь вогнестійкості будівлі (building.fire_degree)"
  ru: "степень огнестойкости здания (building.fire_degree)"
  en: "the building's degree of fire resistance (building.fire_degree)"
fire_code:
  uk: "протипожежні норми (building.fire_code)"
  ru: "противопожарные нормы (building.fire_code)"
  en: "the fire code (building.fire_code)"
building_use:
  uk: "призначення будівлі (building.use)"
  ru: "назначение здания (building.use)"
  en: "the building's use (building.use)"
storeys:
  uk: "кількість поверхів без надбудови (building.storeys)"
  ru: "число этажей без надстройки (building.storeys)"
  en: "number of storeys, without added ones (building.storeys)"
added_storeys:
  uk: "кількість надбудованих поверхів (building.added_storeys)"
  ru: "число надстроенных этажей (building.added_storeys)"
  en: "number of added storeys (building.added_storeys)"
building_height:
  uk: "висота будівлі (building.height)"
  ru: "высота здания (building.height)"
  en: "height of the building (building.height)"
compartment_area:
  uk: "площа протипожежного відсіку, м² (building.compartment_area)"
  ru: "площадь пожарного отсека, м² (building.compartment_area)"
  en: "area of the fire compartment in m² (building.compartment_area)"
sprinklers:
  uk: "є автоматичне пожежогасіння (building.sprinklers)"
  ru: "есть автоматическое пожаротушение (building.sprinklers)"
  en: "there is automatic extinguishing (building.sprinklers)"
hazard_class:
  uk: "клас конструктивної пожежної небезпеки будівлі (building.hazard_class)"
  ru: "класс конструктивной пожарной опасности здания (building.hazard_class)"
  en: "the building's structural fire-hazard class (building.hazard_class)"
frame:
  uk: "вид каркаса (building.frame)"
  ru: "вид каркаса (building.frame)"
  en: "kind of frame (building.frame)"
joint_spacing:
  uk: "відстань між деформаційними швами (building.joint_spacing)"
  ru: "расстояние между деформационными швами (building.joint_spacing)"
  en: "distance between movement joints (building.joint_spacing)"
fire_role:
  uk: "роль елемента в таблиці класів (fire.role)"
  ru: "роль элемента в таблице пределов (fire.role)"
  en: "the member's role in the table of classes (fire.role)"
gives_stability:
  uk: "елемент забезпечує загальну стійкість будівлі (fire.stability)"
  ru: "элемент обеспечивает общую устойчивость здания (fire.stability)"
  en: "the member gives the building its overall stability (fire.stability)"
spread_group:
  uk: "номер групи поширення вогню М або класу небезпеки К (fire.spread)"
  ru: "номер группы распространения огня М или класса опасности К (fire.spread)"
  en: "number of the spread group M or the hazard class K (fire.spread)"
moisture:
  uk: "вологість бетону, % за масою (fire.moisture)"
  ru: "влажность бетона, % по массе (fire.moisture)"
  en: "moisture of the concrete, in per cent by mass (fire.moisture)"
density:
  uk: "густина бетону, кг/м³ (fire.density)"
  ru: "плотность бетона, кг/м³ (fire.density)"
  en: "density of the concrete in kg/m³ (fire.density)"
aggregate:
  uk: "вид заповнювача (fire.aggregate)"
  ru: "вид заполнителя (fire.aggregate)"
  en: "kind of aggregate (fire.aggregate)"
l_0_fire:
  uk: "розрахункова довжина в пожежі (fire.effective_length)"
  ru: "расчётная длина при пожаре (fire.effective_length)"
  en: "effective length in fire (fire.effective_length)"
span_ratio:
  uk: "відношення прольотів плити, обпертої по контуру (fire.span_ratio)"
  ru: "отношение пролётов плиты, опёртой по контуру (fire.span_ratio)"
  en: "ratio of the spans of a slab supported on four edges (fire.span_ratio)"
flat_slab:
  uk: "плита безбалкова (fire.flat_slab)"
  ru: "плита безбалочная (fire.flat_slab)"
  en: "the slab rests on columns alone (fire.flat_slab)"
redistribution:
  uk: "частка моменту, перерозподілена в холодному розрахунку (fire.redistribution, analysis.beams.redistribution)"
  ru: "доля момента, перераспределённая в холодном расчёте (fire.redistribution, analysis.beams.redistribution)"
  en: "share of the moment redistributed in the cold design (fire.redistribution, analysis.beams.redistribution)"
end_cages:
  uk: "ребра мають приопорні каркаси (fire.end_cages)"
  ru: "рёбра имеют приопорные каркасы (fire.end_cages)"
  en: "the ribs have end cages (fire.end_cages)"
end_gap:
  uk: "зазор між торцем і опорою (fire.end_gap)"
  ru: "зазор между торцом и опорой (fire.end_gap)"
  en: "gap between the end and its support (fire.end_gap)"
joint_width:
  uk: "ширина деформаційного шва (fire.joint_width)"
  ru: "ширина деформационного шва (fire.joint_width)"
  en: "width of the movement joint (fire.joint_width)"
joint_cover:
  uk: "товщина бетону над швом (fire.joint_cover)"
  ru: "толщина бетона над швом (fire.joint_cover)"
  en: "concrete over the joint (fire.joint_cover)"
q_fd:
  uk: "пожежне навантаження, МДж на м² підлоги (fire.room.fire_load)"
  ru: "пожарная нагрузка, МДж на м² пола (fire.room.fire_load)"
  en: "fire load in MJ for a square metre of floor (fire.room.fire_load)"
H_room:
  uk: "висота приміщення (fire.room.height)"
  ru: "высота помещения (fire.room.height)"
  en: "height of the room (fire.room.height)"
A_floor:
  uk: "площа підлоги, м² (fire.room.floor_area)"
  ru: "площадь пола, м² (fire.room.floor_area)"
  en: "floor area in m² (fire.room.floor_area)"
A_v:
  uk: "площа прорізів у стінах, м² (fire.room.wall_openings)"
  ru: "площадь проёмов в стенах, м² (fire.room.wall_openings)"
  en: "area of wall openings in m² (fire.room.wall_openings)"
A_h:
  uk: "площа прорізів у покритті, м² (fire.room.roof_openings)"
  ru: "площадь проёмов в покрытии, м² (fire.room.roof_openings)"
  en: "area of roof openings in m² (fire.room.roof_openings)"
H_portal:
  uk: "висота рами (fire.portal.height)"
  ru: "высота рамы (fire.portal.height)"
  en: "height of the portal (fire.portal.height)"
portal_base:
  uk: "закріплення стояків рами (fire.portal.base)"
  ru: "закрепление стоек рамы (fire.portal.base)"
  en: "how the portal's columns are held (fire.portal.base)"
EI_column:
  uk: "жорсткість стояка рами (fire.portal.column_stiffness)"
  ru: "жёсткость стойки рамы (fire.portal.column_stiffness)"
  en: "bending stiffness of the portal's column (fire.portal.column_stiffness)"
EI_girder:
  uk: "жорсткість ригеля рами (fire.portal.beam_stiffness)"
  ru: "жёсткость ригеля рамы (fire.portal.beam_stiffness)"
  en: "bending stiffness of the portal's girder (fire.portal.beam_stiffness)"
rise_stated:
  uk: "середнє нагрівання ригеля (fire.portal.rise)"
  ru: "средний нагрев ригеля (fire.portal.rise)"
  en: "mean rise of the girder's temperature (fire.portal.rise)"
gradient_stated:
  uk: "на скільки низ ригеля гарячіший за верх (fire.portal.gradient)"
  ru: "на сколько низ ригеля горячее верха (fire.portal.gradient)"
  en: "how much hotter the girder's bottom is than its top (fire.portal.gradient)"
condition_category:
  uk: "категорія технічного стану (survey.category)"
  ru: "категория технического состояния (survey.category)"
  en: "condition category (survey.category)"
corrosion:
  uk: "втрачена частка площі арматури (survey.corrosion)"
  ru: "утраченная доля площади арматуры (survey.corrosion)"
  en: "share of the bars' area that is lost (survey.corrosion)"
lost_cover:
  uk: "товщина втраченого бетону на обігріваних гранях (survey.lost_cover)"
  ru: "толщина утраченного бетона на обогреваемых гранях (survey.lost_cover)"
  en: "concrete lost from the heated faces (survey.lost_cover)"
R_stated:
  uk: "заданий клас за R; 0, якщо його немає (fire.required)"
  ru: "заданный предел по R; 0, если его нет (fire.required)"
  en: "the stated class for R; 0 if there is none (fire.required)"
E_stated:
  uk: "заданий клас за E; 0, якщо його немає (fire.required)"
  ru: "заданный предел по E; 0, если его нет (fire.required)"
  en: "the stated class for E; 0 if there is none (fire.required)"
I_stated:
  uk: "заданий клас за I; 0, якщо його немає (fire.required)"
  ru: "заданный предел по I; 0, если его нет (fire.required)"
  en: "the stated class for I; 0 if there is none (fire.required)"
heated_bottom:
  uk: "низ обігрівається (fire.sides)"
  ru: "низ обогревается (fire.sides)"
  en: "the bottom is heated (fire.sides)"
heated_top:
  uk: "верх обігрівається (fire.sides)"
  ru: "верх обогревается (fire.sides)"
  en: "the top is heated (fire.sides)"
heated_left:
  uk: "лівий бік обігрівається (fire.sides)"
  ru: "левая сторона обогревается (fire.sides)"
  en: "the left side is heated (fire.sides)"
heated_right:
  uk: "правий бік обігрівається (fire.sides)"
  ru: "правая сторона обогревается (fire.sides)"
  en: "the right side is heated (fire.sides)"
barrier:
  uk: "тип протипожежної перешкоди; 0, якщо це не перешкода (fire.barrier)"
  ru: "тип противопожарной преграды; 0, если это не преграда (fire.barrier)"
  en: "type of fire barrier; 0 if it is none (fire.barrier)"
fire_end:
  uk: "час, до якого простежено пожежу"
  ru: "время, до которого прослежен пожар"
  en: "how long the fire is followed"
Delta_c:
  uk: "бетон, доданий до обігріваних граней; від’ємний, якщо втрачений"
  ru: "бетон, добавленный к обогреваемым граням; отрицательный, если утрачен"
  en: "concrete added to the heated faces, negative where it is lost"
t_screed:
  uk: "товщина стяжки (fire.screed)"
  ru: "толщина стяжки (fire.screed)"
  en: "thickness of the screed (fire.screed)"
is_protected:
  uk: "є негорючий захисний шар (fire.protection)"
  ru: "есть негорючий защитный слой (fire.protection)"
  en: "there is a non-combustible protective layer (fire.protection)"
has_combustible:
  uk: "є горючий шар (fire.protection)"
  ru: "есть горючий слой (fire.protection)"
  en: "there is a combustible layer (fire.protection)"
from_plate:
  uk: "переріз є смугою плити чи стіни завширшки 1 м"
  ru: "сечение является полосой плиты или стены шириной 1 м"
  en: "the section is a strip of a slab or wall, 1 m wide"
show_analytical:
  uk: "замовлено порівняння з методом підручника (project.show_analytical)"
  ru: "заказано сравнение с методом учебника (project.show_analytical)"
  en: "a comparison with the textbook's method is asked for (project.show_analytical)"
fire_method:
  uk: "обраний метод розрахунку на вогнестійкість (fire.method, project.fire_method)"
  ru: "выбранный метод расчёта огнестойкости (fire.method, project.fire_method)"
  en: "the chosen fire method (fire.method, project.fire_method)"
fire_curve:
  uk: "крива пожежі (fire.curve)"
  ru: "кривая пожара (fire.curve)"
  en: "the fire curve (fire.curve)"
load_basis:
  uk: "звідки взято зусилля в пожежі"
  ru: "откуда взяты усилия при пожаре"
  en: "where the forces in fire come from"
R_carried:
  uk: "найбільший час, якого вимагають елементи, що спираються на цей (fire.supports)"
  ru: "наибольшее время, которого требуют элементы, опирающиеся на этот (fire.supports)"
  en: "the most minutes asked by members that rest on this one (fire.supports)"
N_c_fire:
  uk: "найбільша стискальна сила елемента в пожежі, додатна"
  ru: "наибольшая сжимающая сила элемента при пожаре, положительная"
  en: "the member's largest compression in fire, positive"
a_fi:
  uk: "відстань від осі стрижня до найближчої обігріваної грані"
  ru: "расстояние от оси стержня до ближайшей обогреваемой грани"
  en: "distance from the bar's axis to the nearest heated face"
z_fi:
  uk: "висота осі стрижня над низом перерізу"
  ru: "высота оси стержня над низом сечения"
  en: "height of the bar's axis above the soffit"
h_fi:
  uk: "висота перерізу з урахуванням втраченого бетону"
  ru: "высота сечения с учётом утраченного бетона"
  en: "depth of the section, allowing for lost concrete"
b_fi:
  uk: "ширина перерізу чи ребра з урахуванням втраченого бетону"
  ru: "ширина сечения или ребра с учётом утраченного бетона"
  en: "width of the section or its web, allowing for lost concrete"
h_flange:
  uk: "товщина верхньої полиці; 0, якщо її немає"
  ru: "толщина верхней полки; 0, если её нет"
  en: "thickness of the top flange; 0 if there is none"
f_ck_fi:
  uk: "характеристична міцність бетону для розрахунку в пожежі"
  ru: "нормативная прочность бетона для расчёта при пожаре"
  en: "characteristic strength of the concrete, for fire"
f_yk_fi:
  uk: "характеристична міцність стрижня для розрахунку в пожежі"
  ru: "нормативная прочность стержня для расчёта при пожаре"
  en: "characteristic strength of the bar, for fire"
steel_grade:
  uk: "клас арматури, як його записано, великими латинськими літерами"
  ru: "класс арматуры, как он записан, заглавными латинскими буквами"
  en: "the bar's class as it was written, in Latin capitals"
A_crossing:
  uk: "площа нижньої арматури іншого напрямку на метр"
  ru: "площадь нижней арматуры другого направления на метр"
  en: "area of the bottom bars of the other direction, in a metre"
z_crossing:
  uk: "висота осі нижньої арматури іншого напрямку"
  ru: "высота оси нижней арматуры другого направления"
  en: "height of the axis of the bottom bars of the other direction"
heated_resistance:
  uk: "час до втрати несучої здатності за числовим розрахунком для (l_y, l_z, e_y, e_z, найменше армування шарніра, зменшений переріз)"
  ru: "время до потери несущей способности по численному расчёту для (l_y, l_z, e_y, e_z, наименьшее армирование шарнира, приведённое сечение)"
  en: "time to failure by numerical calculation for (l_y, l_z, e_y, e_z, least steel ratio of a hinge, reduced section)"
insulation_time:
  uk: "час, за який необігрівана поверхня нагріється на перше число в середньому або на друге в точці"
  ru: "время, за которое необогреваемая поверхность нагреется на первое число в среднем или на второе в точке"
  en: "time for the unexposed face to warm by the first number on average or by the second at a point"
mean_rise:
  uk: "середнє нагрівання перерізу за заданий час"
  ru: "средний нагрев сечения за заданное время"
  en: "mean rise of the section's temperature after a time"
mean_gradient:
  uk: "різниця температур низу й верху за прямою, найближчою до поля, за заданий час"
  ru: "разность температур низа и верха по прямой, ближайшей к полю, за заданное время"
  en: "bottom less top temperature of the straight line that best fits the field after a time"
