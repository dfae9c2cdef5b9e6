design_forces:
  uk: Зусилля взято з моделі без перевірки; вони розрахункові й уже містять коефіцієнт надійності за відповідальністю γn.
  ru: Усилия взяты из модели без проверки; они расчётные и уже содержат коэффициент надёжности по ответственности γn.
  en: Forces are taken from the model unchecked; they are design values and already include the importance factor γn.
gross_concrete:
  uk: Моменти взято відносно центра ваги бетонного перерізу; площу бетону під стрижнями не віднято, розтягнутий бетон не враховано.
  ru: Моменты взяты относительно центра тяжести бетонного сечения; бетон под стержнями не вычтен, растянутый бетон не учтён.
  en: Moments are about the centroid of the gross concrete; concrete under the bars is not deducted, and concrete in tension is ignored.
link_cover:
  uk: Хомути щільно охоплюють стрижень, найближчий до поверхні (links.cover не задано).
  ru: Хомуты плотно охватывают стержень, ближайший к поверхности (links.cover не задано).
  en: The links lie against the bar nearest to the surface (links.cover is not given).
wholly_long_term:
  uk: Зусилля, для яких не задано тривалу частину (long), прийнято повністю тривалими.
  ru: Усилия, для которых не задана длительная часть (long), приняты полностью длительными.
  en: Forces with no long-term part (long) are taken as wholly long-term.
strengths_scaled:
  uk: Якщо задана міцність матеріалу нижча за міцність базового класу, інші його міцності зменшено пропорційно.
  ru: Если заданная прочность материала ниже прочности базового класса, остальные его прочности уменьшены пропорционально.
  en: Where a material's stated strength is below that of its base class, its other strengths are reduced in proportion.
link_strength:
  uk: Хомути з власного матеріалу без link_strength працюють з його повним опором strength, без зниження.
  ru: Хомуты из собственного материала без link_strength работают с его полным сопротивлением strength, без снижения.
  en: Links of a user's material that has no link_strength work at its full strength, unreduced.
stations:
  uk: Перевірено лише перерізи й сполучення, задані в моделі; чи є серед них визначальні (опори, прольоти, межі ділянок), не встановлено.
  ru: Проверены только сечения и сочетания, заданные в модели; есть ли среди них определяющие (опоры, пролёты, границы участков), не установлено.
  en: Only the stations and rows in the model are checked; whether they include the governing ones (supports, spans, zone borders) is not established.
diagram_interpolated:
  uk: Епюру моментів для прогину побудовано за рядками sls з однаковою назвою; між перерізами вона парабола або пряма.
  ru: Эпюра моментов для прогиба построена по строкам sls с одинаковым именем; между сечениями она парабола или прямая.
  en: The moment diagram for deflection joins the sls rows of one name, with parabolas or straight lines between stations.
constant_moment:
  uk: Епюру моментів не задано (loading або рядки sls у трьох перерізах), тож для прогину найбільший момент прийнято сталим по довжині.
  ru: Эпюра моментов не задана (loading или строки sls в трёх сечениях), поэтому для прогиба наибольший момент принят постоянным по длине.
  en: No moment diagram is given (loading, or sls rows at three stations), so deflection takes the largest moment as constant along the member.
rigid_root:
  uk: Прогин консолі відлічено від дотичної в защемленні; поворот опори не враховано.
  ru: Прогиб консоли отсчитан от касательной в заделке; поворот опоры не учтён.
  en: A cantilever's deflection is measured from the tangent at its root; rotation of the support is not included.
gamma_n_applied:
  uk: Зусилля взято з моделі без перевірки й помножено на коефіцієнт надійності за відповідальністю γn, наведений на аркуші кожного елемента; елемент без importance віднесено до категорії А.
  ru: Усилия взяты из модели без проверки и умножены на коэффициент надёжности по ответственности γn, указанный на листе каждого элемента; элемент без importance отнесён к категории А.
  en: Forces are taken from the model unchecked and multiplied by the importance factor γn shown on each member's sheet; a member with no importance is of category A.
