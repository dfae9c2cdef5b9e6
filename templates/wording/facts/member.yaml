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
method:
  uk: "метод розрахунку, обраний у проєкті"
  ru: "метод расчёта, выбранный в проекте"
  en: "method of calculation that the project chooses"
humidity:
  uk: "відносна вологість повітря, %"
  ru: "относительная влажность воздуха, %"
  en: "relative humidity of the air, %"
environment:
  uk: "середовище експлуатації"
  ru: "среда эксплуатации"
  en: "where the member serves"
retains:
  uk: "що утримує елемент під тиском; none, якщо не задано"
  ru: "что элемент удерживает под давлением; none, если не задано"
  en: "what the member retains under pressure; none unless stated"
crack_category:
  uk: "задана категорія вимог до тріщиностійкості; 0, якщо не задано"
  ru: "заданная категория требований к трещиностойкости; 0, если не задана"
  en: "stated category of crack resistance; 0 if none is stated"
w_short_limit:
  uk: "задана гранична ширина нетривалого розкриття тріщин (crack_limits.short)"
  ru: "заданная предельная ширина непродолжительного раскрытия трещин (crack_limits.short)"
  en: "stated limit of the short-term crack width (crack_limits.short)"
w_long_limit:
  uk: "задана гранична ширина тривалого розкриття тріщин (crack_limits.long)"
  ru: "заданная предельная ширина продолжительного раскрытия трещин (crack_limits.long)"
  en: "stated limit of the long-term crack width (crack_limits.long)"
precast:
  uk: "елемент збірний"
  ru: "элемент сборный"
  en: "the member is precast"
curing:
  uk: "умови тверднення бетону"
  ru: "условия твердения бетона"
  en: "how the concrete is cured"
cast_upright:
  uk: "бетонування у вертикальному положенні шарами понад 1,5 м"
  ru: "бетонирование в вертикальном положении слоями более 1,5 м"
  en: "cast upright in lifts over 1.5 m"
repeated_load:
  uk: "діє багаторазово повторюване навантаження"
  ru: "действует многократно повторяющаяся нагрузка"
  en: "the load is repeated many times"
creep:
  uk: "заданий коефіцієнт повзучості φ"
  ru: "заданный коэффициент ползучести φ"
  en: "stated creep coefficient φ"
gamma_b2_stated:
  uk: "заданий коефіцієнт умов роботи бетону γb2 (gamma_b2)"
  ru: "заданный коэффициент условий работы бетона γb2 (gamma_b2)"
  en: "stated working-condition factor γb2 of the concrete (gamma_b2)"
room_height:
  uk: "висота приміщення під елементом"
  ru: "высота помещения под элементом"
  en: "height of the room under the member"
frost:
  uk: "режим заморожування"
  ru: "режим замораживания"
  en: "how the member is exposed to frost"
frost_grade:
  uk: "марка бетону за морозостійкістю, число після F"
  ru: "марка бетона по морозостойкости, число после F"
  en: "frost grade of the concrete, the number after F"
water_grade:
  uk: "марка бетону за водонепроникністю, число після W"
  ru: "марка бетона по водонепроницаемости, число после W"
  en: "watertightness grade of the concrete, the number after W"
winter_temperature:
  uk: "розрахункова зимова температура зовнішнього повітря"
  ru: "расчётная зимняя температура наружного воздуха"
  en: "design winter temperature of the outside air"
consequence_class:
  uk: "клас наслідків (відповідальності)"
  ru: "класс последствий (ответственности)"
  en: "consequence class"
kind:
  uk: "вид елемента"
  ru: "вид элемента"
  en: "kind of member"
support:
  uk: "схема обпирання"
  ru: "схема опирания"
  en: "how the member is supported"
length:
  uk: "довжина елемента"
  ru: "длина элемента"
  en: "length of the member"
l_0_y:
  uk: "розрахункова довжина для My (effective_length.y)"
  ru: "расчётная длина для My (effective_length.y)"
  en: "effective length that goes with My (effective_length.y)"
l_0_z:
  uk: "розрахункова довжина для Mz (effective_length.z)"
  ru: "расчётная длина для Mz (effective_length.z)"
  en: "effective length that goes with Mz (effective_length.z)"
use:
  uk: "призначення елемента"
  ru: "назначение элемента"
  en: "what the member is used as"
importance:
  uk: "категорія відповідальності конструкції: A — А, B — Б, V — В"
  ru: "категория ответственности конструкции: A — А, B — Б, V — В"
  en: "importance category of the member; A, B and V stand for А, Б and В"
blinding:
  uk: "під фундаментом є бетонна підготовка"
  ru: "под фундаментом есть бетонная подготовка"
  en: "the foundation is cast on blinding"
braced:
  uk: "кінці елемента закріплено від взаємного бічного зміщення"
  ru: "концы элемента закреплены от взаимного бокового смещения"
  en: "the member is braced against sway"
flange:
  uk: "вид полиці: консольні звиси, між поздовжніми ребрами або з поперечними ребрами"
  ru: "вид полки: консольные свесы, между продольными рёбрами или с поперечными рёбрами"
  en: "kind of flange: free overhangs, between ribs, or with cross ribs"
loading:
  uk: "схема навантаження: рівномірне, сила посередині прольоту чи на кінці консолі, сталий момент"
  ru: "схема нагружения: равномерная, сила в середине пролёта или на конце консоли, постоянный момент"
  en: "pattern of load: uniform, a force at midspan or at the tip, or a constant moment"
span_position:
  uk: "крайній чи середній проліт"
  ru: "крайний или средний пролёт"
  en: "an end span or an interior one"
brittle_finishes:
  uk: "прогин може пошкодити перегородки або оздоблення"
  ru: "прогиб может повредить перегородки или отделку"
  en: "deflection may damage partitions or finishes"
deflection_limit:
  uk: "заданий граничний прогин"
  ru: "заданный предельный прогиб"
  en: "stated limit of deflection"
precamber:
  uk: "будівельний підйом, додатний угору; 0, якщо не задано"
  ru: "строительный подъём, положительный вверх; 0, если не задан"
  en: "precamber, positive upwards; 0 unless stated"
has_zones:
  uk: "елемент має більш ніж одну ділянку"
  ru: "элемент имеет более одного участка"
  en: "the member has more than one zone"
zone_start:
  uk: "початок ділянки від початку елемента (from); 0 без ділянок"
  ru: "начало участка от начала элемента (from); 0 без участков"
  en: "start of the zone from the member's start (from); 0 without zones"
zone_end:
  uk: "кінець ділянки від початку елемента (to); довжина без ділянок"
  ru: "конец участка от начала элемента (to); длина без участков"
  en: "end of the zone from the member's start (to); the length without zones"
exposure:
  uk: "клас умов експлуатації"
  ru: "класс условий эксплуатации"
  en: "exposure class"
f_cd:
  uk: "розрахункова міцність бетону на стиск, fcd або Rb (strength)"
  ru: "расчётное сопротивление бетона сжатию, fcd или Rb (strength)"
  en: "design compressive strength of the concrete, fcd or Rb (strength)"
f_ck:
  uk: "характеристична призмова міцність бетону, fck або Rb,ser (characteristic_strength)"
  ru: "нормативная призменная прочность бетона, fck или Rb,ser (characteristic_strength)"
  en: "characteristic prism strength of the concrete, fck or Rb,ser (characteristic_strength)"
f_ctm:
  uk: "середня міцність бетону на розтяг (tensile_strength)"
  ru: "средняя прочность бетона на растяжение (tensile_strength)"
  en: "mean tensile strength of the concrete (tensile_strength)"
f_ctd:
  uk: "розрахункова міцність бетону на розтяг, fctd або Rbt (design_tensile_strength)"
  ru: "расчётное сопротивление бетона растяжению, fctd или Rbt (design_tensile_strength)"
  en: "design tensile strength of the concrete, fctd or Rbt (design_tensile_strength)"
f_ctk:
  uk: "характеристична міцність бетону на розтяг, fctk,0,05 або Rbt,ser (characteristic_tensile_strength)"
  ru: "нормативное сопротивление бетона растяжению, fctk,0,05 или Rbt,ser (characteristic_tensile_strength)"
  en: "characteristic tensile strength of the concrete, fctk,0.05 or Rbt,ser (characteristic_tensile_strength)"
f_ck_cube:
  uk: "кубикова міцність: друге число класу C або число класу B (cube_strength)"
  ru: "кубиковая прочность: второе число класса C или число класса B (cube_strength)"
  en: "cube strength: the second number of a C class, or the number of a B class (cube_strength)"
E_c:
  uk: "модуль пружності бетону, Ecd або Eb (modulus)"
  ru: "модуль упругости бетона, Ecd или Eb (modulus)"
  en: "modulus of elasticity of the concrete, Ecd or Eb (modulus)"
E_cm:
  uk: "середній модуль пружності бетону (mean_modulus)"
  ru: "средний модуль упругости бетона (mean_modulus)"
  en: "mean modulus of elasticity of the concrete (mean_modulus)"
eps_cu:
  uk: "гранична деформація стиску бетону, додатна (ultimate_strain)"
  ru: "предельная деформация сжатия бетона, положительная (ultimate_strain)"
  en: "ultimate compressive strain of the concrete, positive (ultimate_strain)"
concrete_class:
  uk: "клас бетону; порожній для власного матеріалу без base"
  ru: "класс бетона; пустой для собственного материала без base"
  en: "class of the concrete; empty for an own material with no base"
f_ctm_class:
  uk: "більша із середніх міцностей на розтяг бетону та його базового класу"
  ru: "большая из средних прочностей на растяжение бетона и его базового класса"
  en: "the larger of the mean tensile strengths of the concrete and of its base class"
final:
  uk: "цю характеристику бетону задано в моделі або перераховано із заданої; коефіцієнти до неї не застосовують"
  ru: "эта характеристика бетона задана в модели или пересчитана из заданной; коэффициенты к ней не применяют"
  en: "this value of the concrete is stated in the model or scaled from a stated one, and takes no factor"
