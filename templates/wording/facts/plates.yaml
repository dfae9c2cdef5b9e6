m_x_long:
  uk: "тривала частина m_x"
  ru: "длительная часть m_x"
  en: "long-term part of m_x"
m_y_long:
  uk: "тривала частина m_y"
  ru: "длительная часть m_y"
  en: "long-term part of m_y"
m_xy_long:
  uk: "тривала частина m_xy"
  ru: "длительная часть m_xy"
  en: "long-term part of m_xy"
n_x_long:
  uk: "тривала частина n_x"
  ru: "длительная часть n_x"
  en: "long-term part of n_x"
n_y_long:
  uk: "тривала частина n_y"
  ru: "длительная часть n_y"
  en: "long-term part of n_y"
n_xy_long:
  uk: "тривала частина n_xy"
  ru: "длительная часть n_xy"
  en: "long-term part of n_xy"
q_x_long:
  uk: "тривала частина q_x"
  ru: "длительная часть q_x"
  en: "long-term part of q_x"
q_y_long:
  uk: "тривала частина q_y"
  ru: "длительная часть q_y"
  en: "long-term part of q_y"
plate_area:
  uk: "площа стрижнів на одиницю ширини; аргументи: напрям, грань (1 низ, −1 верх, 0 обидві)"
  ru: "площадь стержней на единицу ширины; аргументы: направление, грань (1 низ, −1 верх, 0 обе)"
  en: "area of bars per unit width; takes a direction and a face (1 bottom, −1 top, 0 both)"
plate_force:
  uk: "розрахункове зусилля стрижнів на одиницю ширини; аргументи: напрям, грань (1 низ, −1 верх, 0 обидві)"
  ru: "расчётное усилие стержней на единицу ширины; аргументы: направление, грань (1 низ, −1 верх, 0 обе)"
  en: "design force of bars per unit width; takes a direction and a face (1 bottom, −1 top, 0 both)"
plate_d:
  uk: "робоча висота; аргументи: напрям, грань (1 низ, −1 верх, 0 обидві)"
  ru: "рабочая высота; аргументы: направление, грань (1 низ, −1 верх, 0 обе)"
  en: "effective depth; takes a direction and a face (1 bottom, −1 top, 0 both)"
plate_cover:
  uk: "захисний шар; аргументи: напрям, грань (1 низ, −1 верх, 0 обидві)"
  ru: "защитный слой; аргументы: направление, грань (1 низ, −1 верх, 0 обе)"
  en: "cover; takes a direction and a face (1 bottom, −1 top, 0 both)"
plate_gap:
  uk: "найменший просвіт між стрижнями; аргументи: напрям, грань (1 низ, −1 верх, 0 обидві)"
  ru: "наименьший просвет между стержнями; аргументы: направление, грань (1 низ, −1 верх, 0 обе)"
  en: "least clear gap between bars; takes a direction and a face (1 bottom, −1 top, 0 both)"
plate_spacing:
  uk: "крок найгустішого шару; аргументи: напрям, грань (1 низ, −1 верх, 0 обидві)"
  ru: "шаг самого частого слоя; аргументы: направление, грань (1 низ, −1 верх, 0 обе)"
  en: "spacing of the closest layer; takes a direction and a face (1 bottom, −1 top, 0 both)"
plate_dia:
  uk: "найбільший діаметр; аргументи: напрям, грань (1 низ, −1 верх, 0 обидві)"
  ru: "наибольший диаметр; аргументы: направление, грань (1 низ, −1 верх, 0 обе)"
  en: "largest diameter; takes a direction and a face (1 bottom, −1 top, 0 both)"
plate_f_yk:
  uk: "найменша характеристична міцність стрижнів; аргументи: напрям, грань (1 низ, −1 верх, 0 обидві)"
  ru: "наименьшее нормативное сопротивление стержней; аргументы: направление, грань (1 низ, −1 верх, 0 обе)"
  en: "least characteristic strength of the bars; takes a direction and a face (1 bottom, −1 top, 0 both)"
plate_utilisation:
  uk: "використання плити; аргументи: n_x, n_y, n_xy, m_x, m_y, m_xy, коефіцієнт до бетону, тривалість, ν низу й верху"
  ru: "использование плиты; аргументы: n_x, n_y, n_xy, m_x, m_y, m_xy, коэффициент к бетону, длительность, ν низа и верха"
  en: "utilisation of a plate; takes n_x, n_y, n_xy, m_x, m_y, m_xy, a factor on concrete, whether long-term, and ν of the bottom and top"
plate_lacks_shear:
  uk: "рядки uls мають моменти, але не мають поперечних сил"
  ru: "строки uls имеют моменты, но не имеют поперечных сил"
  en: "the uls rows have moments and no shear"
plate_loaded:
  uk: "є рядок із моментом або мембранним зусиллям"
  ru: "есть строка с моментом или мембранным усилием"
  en: "some row has a moment or a membrane force"
plate_face_stress:
  uk: "головне напруження грані без тріщин, додатне при розтягу; аргументи: грань, номер, тривалість, модуль"
  ru: "главное напряжение грани без трещин, положительное при растяжении; аргументы: грань, номер, длительность, модуль"
  en: "principal stress of an uncracked face, positive in tension; takes the face, 1 or 2, whether long-term, and a modulus"
plate_crack_angle:
  uk: "кут від x до нормалі тріщини; аргументи: грань, глибина, номер, тривалість, модуль"
  ru: "угол от x до нормали трещины; аргументы: грань, глубина, номер, длительность, модуль"
  en: "angle from x to the normal of a crack; takes the face, a depth, 1 or 2, whether long-term, and a modulus"
plate_strain:
  uk: "деформація плити з тріщинами, додатна при розтягу; аргументи: грань, глибина, кут, тривалість, модуль"
  ru: "деформация плиты с трещинами, положительная при растяжении; аргументы: грань, глубина, угол, длительность, модуль"
  en: "strain of a cracked plate, positive in tension; takes the face, a depth, an angle, whether long-term, and a modulus"
plate_bar_share:
  uk: "найбільше відношення розтягу стрижня до його характеристичної міцності; аргументи: тріщини, тривалість, модуль"
  ru: "наибольшее отношение растяжения стержня к его нормативному сопротивлению; аргументы: трещины, длительность, модуль"
  en: "largest tension of a bar over its characteristic strength; takes whether cracked, whether long-term, and a modulus"
plate_cracked_compression:
  uk: "найбільший стиск бетону плити з тріщинами; аргументи: тривалість, модуль"
  ru: "наибольшее сжатие бетона плиты с трещинами; аргументы: длительность, модуль"
  en: "largest compression in the concrete of a cracked plate; takes whether long-term, and a modulus"
has_shear_steel:
  uk: "плита має поперечні стрижні"
  ru: "плита имеет поперечные стержни"
  en: "the plate has shear steel"
dia_v:
  uk: "діаметр поперечних стрижнів плити"
  ru: "диаметр поперечных стержней плиты"
  en: "diameter of the shear steel of a plate"
s_v:
  uk: "крок поперечних стрижнів плити в обох напрямах"
  ru: "шаг поперечных стержней плиты в обоих направлениях"
  en: "spacing of the shear steel of a plate, each way"
f_ywd_v:
  uk: "розрахункова міцність поперечних стрижнів плити"
  ru: "расчётное сопротивление поперечных стержней плиты"
  en: "design strength of the shear steel of a plate"
f_ywk_v:
  uk: "характеристична міцність поперечних стрижнів плити"
  ru: "нормативное сопротивление поперечных стержней плиты"
  en: "characteristic strength of the shear steel of a plate"
edge_bars:
  uk: "краї плити мають П-подібні стрижні або замкнені хомути"
  ru: "края плиты имеют П-образные стержни или замкнутые хомуты"
  en: "the edges of the plate have U-bars or closed links"
on_columns:
  uk: "плита має точкові опори або зосереджені навантаження"
  ru: "плита имеет точечные опоры или сосредоточенные нагрузки"
  en: "the slab has point supports or point loads"
deep_beam:
  uk: "стіна працює як балка-стінка"
  ru: "стена работает как балка-стенка"
  en: "the wall is a deep beam"
show_manual:
  uk: "проєкт просить критерії посібника для порівняння"
  ru: "проект запрашивает критерии пособия для сравнения"
  en: "the project asks for the criteria of the manual, for comparison"
plate_peak_moment:
  uk: "найбільший за модулем Mx або My рядків uls"
  ru: "наибольший по модулю Mx или My строк uls"
  en: "largest size of Mx or My in the uls rows"
plate_by_manual:
  uk: "використання за розділом 6 посібника; аргументи: шість зусиль, міцність бетону, ξR, коефіцієнт бетону з тріщинами"
  ru: "использование по главе 6 пособия; аргументы: шесть усилий, прочность бетона, ξR, коэффициент бетона с трещинами"
  en: "utilisation by chapter 6 of the manual; takes six resultants, the strength of concrete, ξR, and a factor on cracked concrete"
plate_tension:
  uk: "найбільший пружний розтяг за рядками uls; аргументи: напрям, грань (1 низ, −1 верх, 0 середина)"
  ru: "наибольшее упругое растяжение по строкам uls; аргументы: направление, грань (1 низ, −1 верх, 0 середина)"
  en: "greatest elastic tension over the uls rows; takes a direction and a face (1 bottom, −1 top, 0 mid-plane)"
