title:
  uk: "Розрахунок скінченними елементами"
  ru: "Расчёт конечными элементами"
  en: "Finite-element analysis"
counts:
  uk: "{member}: елементів {elements}, завантажень {cases}; пружний розрахунок"
  ru: "{member}: элементов {elements}, загружений {cases}; упругий расчёт"
  en: "{member}: {elements} elements, {cases} load cases; elastic analysis"
methods.linear:
  uk: "Лінійний; елементів: {elements}, розміром близько {size} мм."
  ru: "Линейный; элементов: {elements}, размером около {size} мм."
  en: "Linear, with {elements} elements of about {size} mm."
methods.nonlinear:
  uk: "Нелінійний; елементів: {elements}, розміром близько {size} мм."
  ru: "Нелинейный; элементов: {elements}, размером около {size} мм."
  en: "Nonlinear, with {elements} elements of about {size} mm."
loads:
  uk: "Суми навантажень уздовж x, y, z, кН"
  ru: "Суммы нагрузок вдоль x, y, z, кН"
  en: "Sums of the loads along x, y and z, in kN"
collapse:
  uk: "Руйнівне навантаження становить {factor} від сполучення {combination}; продавлювання й зріз по товщині воно не враховує."
  ru: "Разрушающая нагрузка составляет {factor} от сочетания {combination}; продавливание и срез по толщине она не учитывает."
  en: "The collapse load is {factor} times the combination {combination}, leaving punching and transverse shear aside."
at_least:
  uk: "Руйнівне навантаження моделі не менше за {factor} від сполучення {combination}: це найбільше навантаження, за якого знайдено рівновагу. Продавлювання й зріз по товщині воно не враховує."
  ru: "Разрушающая нагрузка модели не менее {factor} от сочетания {combination}: это наибольшая нагрузка, при которой найдено равновесие. Продавливание и срез по толщине она не учитывает."
  en: "The model's collapse load is at least {factor} times the combination {combination}, the greatest load at which equilibrium was found, leaving punching and transverse shear aside."
endings.carried:
  uk: "Далі навантаження не збільшували."
  ru: "Далее нагрузку не увеличивали."
  en: "The load was not raised further."
endings.level:
  uk: "Переміщення зростають за сталого навантаження."
  ru: "Перемещения растут при постоянной нагрузке."
  en: "Movements grow under a steady load."
endings.fallen:
  uk: "Після максимуму навантаження спадає."
  ru: "После максимума нагрузка падает."
  en: "The load falls after its peak."
endings.bar_strain:
  uk: "Арматура досягає граничної деформації."
  ru: "Арматура достигает предельной деформации."
  en: "Bars reach their ultimate strain."
endings.mechanism:
  uk: "Переміщення перевищують 1/15 розміру конструкції."
  ru: "Перемещения превышают 1/15 размера конструкции."
  en: "Movements pass 1/15 of the plate's size."
endings.diverged:
  uk: "Далі ітерації не збіглися, як буває за крихкого руйнування, але й до нього; саме руйнування не встановлено."
  ru: "Далее итерации не сошлись, как бывает при хрупком разрушении, но и до него; само разрушение не установлено."
  en: "Beyond that the iterations did not converge, as happens at a brittle peak but also short of one; the collapse itself was not seen."
notes.linear:
  uk: "Пружний прогин із повзучістю, без тріщин, від {combination}. Розміри в метрах, опори помаранчеві."
  ru: "Упругий прогиб с ползучестью, без трещин, от {combination}. Размеры в метрах, опоры оранжевые."
  en: "Elastic deflection with creep and no cracks, under {combination}. Sizes are in metres, and supports are orange."
notes.nonlinear:
  uk: "Прогин із тріщинами й повзучістю від {combination}. Ширина тріщин за посібником — довідкова. Розміри в метрах, опори помаранчеві."
  ru: "Прогиб с трещинами и ползучестью от {combination}. Ширина трещин по пособию — справочная. Размеры в метрах, опоры оранжевые."
  en: "Deflection with cracks and creep, under {combination}. Crack widths by the manual are for information. Sizes are in metres, and supports are orange."
deflection:
  uk: "Прогин, до {most} мм"
  ru: "Прогиб, до {most} мм"
  en: "Deflection, up to {most} mm"
faces.bottom:
  uk: "Тріщини знизу"
  ru: "Трещины снизу"
  en: "Bottom cracks"
faces.top:
  uk: "Тріщини зверху"
  ru: "Трещины сверху"
  en: "Top cracks"
faces.through:
  uk: "Тріщини"
  ru: "Трещины"
  en: "Cracks"
cracks:
  uk: "{face}, до {most} мм"
  ru: "{face}, до {most} мм"
  en: "{face}, up to {most} mm"
bare_cracks:
  uk: "{face}, до {most} мм; чорні — без арматури"
  ru: "{face}, до {most} мм; чёрные — без арматуры"
  en: "{face}, up to {most} mm; black ones have no bars"
no_cracks:
  uk: "{face}: немає"
  ru: "{face}: нет"
  en: "{face}: none"
movement:
  uk: "Найбільше переміщення, мм"
  ru: "Наибольшее перемещение, мм"
  en: "Greatest movement, mm"
factor:
  uk: "Частка розрахункового навантаження"
  ru: "Доля расчётной нагрузки"
  en: "Share of the design load"
column:
  uk: "Колона (x; y), мм"
  ru: "Колонна (x; y), мм"
  en: "Column (x; y), mm"
joint:
  uk: "Вузол"
  ru: "Узел"
  en: "Joint"
combination:
  uk: "Сполучення з найбільшою F"
  ru: "Сочетание с наибольшей F"
  en: "Combination with the greatest F"
