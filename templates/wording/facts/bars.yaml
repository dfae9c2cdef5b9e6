f_yd_bar:
  uk: "розрахунковий опір стрижня розтягу (strength)"
  ru: "расчётное сопротивление стержня растяжению (strength)"
  en: "design tensile strength of the bar (strength)"
f_yk_bar:
  uk: "характеристична міцність стрижня, fyk або Rs,ser (characteristic_strength)"
  ru: "нормативное сопротивление стержня, fyk или Rs,ser (characteristic_strength)"
  en: "characteristic strength of the bar, fyk or Rs,ser (characteristic_strength)"
f_pk_bar:
  uk: "найбільше напруження діаграми сталі стрижня зі зміцненням (ultimate_strength)"
  ru: "наибольшее напряжение диаграммы стали стержня с упрочнением (ultimate_strength)"
  en: "highest stress of the bar's hardening law (ultimate_strength)"
f_ycd_bar:
  uk: "розрахунковий опір стрижня стиску, не більший за опір розтягу (compressive_strength)"
  ru: "расчётное сопротивление стержня сжатию, не более сопротивления растяжению (compressive_strength)"
  en: "design compressive strength of the bar, at most its tensile one (compressive_strength)"
f_ycd_long_bar:
  uk: "розрахунковий опір стрижня стиску за тривалого навантаження"
  ru: "расчётное сопротивление стержня сжатию при длительной нагрузке"
  en: "design compressive strength of the bar under long-term load"
E_s_bar:
  uk: "модуль пружності стрижня (modulus)"
  ru: "модуль упругости стержня (modulus)"
  en: "modulus of elasticity of the bar (modulus)"
A_bar:
  uk: "площа стрижня"
  ru: "площадь стержня"
  en: "area of the bar"
y_bar:
  uk: "координата осі стрижня від центра ваги бетонного перерізу, додатна праворуч"
  ru: "координата оси стержня от центра тяжести бетонного сечения, положительная вправо"
  en: "offset of the bar's axis from the gross centroid, positive to the right"
z_bar:
  uk: "координата осі стрижня від центра ваги бетонного перерізу, додатна вгору"
  ru: "координата оси стержня от центра тяжести бетонного сечения, положительная вверх"
  en: "offset of the bar's axis from the gross centroid, positive upwards"
sigma_sp_bar:
  uk: "попереднє напруження стрижня після втрат, додатне (prestress)"
  ru: "предварительное напряжение стержня после потерь, положительное (prestress)"
  en: "prestress of the bar after losses, positive (prestress)"
is_tendon:
  uk: "стрижень попередньо напружений"
  ru: "стержень предварительно напряжён"
  en: "the bar is prestressed"
a_corner:
  uk: "відстань від осі стрижня до найближчого кутового"
  ru: "расстояние от оси стержня до ближайшего углового"
  en: "distance from the bar's axis to the nearest corner bar's"
dia:
  uk: "діаметр стрижня"
  ru: "диаметр стержня"
  en: "diameter of the bar"
dia_eq:
  uk: "діаметр стрижня або еквівалентний діаметр його пучка"
  ru: "диаметр стержня или эквивалентный диаметр его пучка"
  en: "diameter of the bar, or the equivalent diameter of its bundle"
c_bar:
  uk: "відстань у просвіті від стрижня до поверхні або порожнини"
  ru: "расстояние в свету от стержня до поверхности или пустоты"
  en: "clear distance from the bar to the surface or a void"
steel_class:
  uk: "клас арматури стрижня"
  ru: "класс арматуры стержня"
  en: "steel class of the bar"
steel_final:
  uk: "опір сталі стрижня задано в моделі (strength); коефіцієнти до нього не застосовують"
  ru: "сопротивление стали стержня задано в модели (strength); коэффициенты к нему не применяют"
  en: "the model states the strength of the bar's steel, so it takes no factor"
tension_bar:
  uk: "стрижень належить до розтягнутої арматури, а не до бічної грані"
  ru: "стержень относится к растянутой арматуре, а не к боковой грани"
  en: "the bar is in the tension chord, which leaves out side-face bars"
compression_bar:
  uk: "стрижень належить до стиснутої арматури, а не до бічної грані"
  ru: "стержень относится к сжатой арматуре, а не к боковой грани"
  en: "the bar is in the compression chord, which leaves out side-face bars"
depth_bar:
  uk: "відстань від стиснутої грані до осі стрижня"
  ru: "расстояние от сжатой грани до оси стержня"
  en: "distance from the compressed face to the bar's axis"
clear_gap:
  uk: "відстань у просвіті між двома стрижнями"
  ru: "расстояние в свету между двумя стержнями"
  en: "clear gap between two bars"
dia_pair:
  uk: "більший із діаметрів двох стрижнів"
  ru: "больший из диаметров двух стержней"
  en: "larger diameter of the two bars"
z_pair:
  uk: "висота осі вищого з двох стрижнів над низом перерізу"
  ru: "высота оси верхнего из двух стержней над низом сечения"
  en: "height of the higher bar's axis above the bottom"
layer_pair:
  uk: "номер ряду вищого з двох стрижнів, від 1 знизу"
  ru: "номер ряда верхнего из двух стержней, с 1 снизу"
  en: "layer of the higher of the two bars, from 1 at the bottom"
stacked_pair:
  uk: "стрижні віддалені більше по вертикалі, ніж по горизонталі"
  ru: "стержни удалены больше по вертикали, чем по горизонтали"
  en: "the two bars are further apart vertically than horizontally"
