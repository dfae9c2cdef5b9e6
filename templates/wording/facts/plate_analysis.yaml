f_plate_seen:
  uk: "Прогин плити за вирахуванням будівельного підйому там, де він найближчий до межі за зовнішнім виглядом"
  ru: "Прогиб плиты за вычетом строительного подъёма там, где он ближе всего к пределу по внешнему виду"
  en: "A slab's deflection less its precamber, where it is nearest to the limit for appearance"
l_plate_seen:
  uk: "Проліт у місці f_plate_seen"
  ru: "Пролёт в месте f_plate_seen"
  en: "The span at the place of f_plate_seen"
f_plate_basic:
  uk: "Прогин плити від основного сполучення там, де він найбільший відносно прольоту"
  ru: "Прогиб плиты от основного сочетания там, где он наибольший относительно пролёта"
  en: "A slab's deflection under the basic combination, where it is greatest for its span"
l_plate_basic:
  uk: "Проліт у місці f_plate_basic"
  ru: "Пролёт в месте f_plate_basic"
  en: "The span at the place of f_plate_basic"
f_plate_total:
  uk: "Прогин плити від усього навантаження там, де він найбільший відносно прольоту"
  ru: "Прогиб плиты от всей нагрузки там, где он наибольший относительно пролёта"
  en: "A slab's deflection under the whole load, where it is greatest for its span"
l_plate_total:
  uk: "Проліт у місці f_plate_total"
  ru: "Пролёт в месте f_plate_total"
  en: "The span at the place of f_plate_total"
f_plate_most:
  uk: "Найбільший прогин плити від усього навантаження"
  ru: "Наибольший прогиб плиты от всей нагрузки"
  en: "A slab's greatest deflection under the whole load"
plate_stiffness_holds:
  uk: "Розрахунок прогину врахував тріщини, або їх немає"
  ru: "Расчёт прогиба учёл трещины, или их нет"
  en: "The deflection allows for cracks, or there are none"
plate_collapse:
  uk: "Руйнівне навантаження як частка розрахункового, якщо останнього не досягнуто"
  ru: "Разрушающая нагрузка как доля расчётной, если последняя не достигнута"
  en: "The collapse load as a share of the design load, where that was not reached"
columns_unchecked:
  uk: "Кількість колон і зосереджених сил на плані без перевірки на продавлювання"
  ru: "Число колонн и сосредоточенных сил на плане без проверки на продавливание"
  en: "The number of columns and point loads of a plan that have no punching check"
