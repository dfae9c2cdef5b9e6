title:
  uk: "Гранична рівновага: лінії зламу"
  ru: "Предельное равновесие: линии излома"
  en: "Limit equilibrium: yield lines"
legend:
  uk: Суцільні сині розкриваються знизу, штрихові жовті — зверху; що товща лінія, то більший поворот. Чорним — опори, товстим — защемлення. Розміри в метрах.
  ru: Сплошные синие раскрываются снизу, штриховые жёлтые — сверху; чем толще линия, тем больше поворот. Чёрным — опоры, толстым — защемление. Размеры в метрах.
  en: Solid blue lines open at the bottom and dashed amber ones at the top; a thicker line turns more. Supports are black, and thick where fixed. Sizes are in metres.
factor:
  uk: Множник до визначального сполучення {combination}
  ru: Множитель к определяющему сочетанию {combination}
  en: Factor on the governing combination {combination}
upper:
  uk: "Верхня оцінка: більшого плита не витримає"
  ru: "Верхняя оценка: большего плита не выдержит"
  en: "Upper bound: the slab carries no more"
lower:
  uk: "Нижня оцінка: стільки плита витримує на згин"
  ru: "Нижняя оценка: столько плита выдерживает на изгиб"
  en: "Lower bound: the slab carries this in bending"
residual:
  uk: (відносна нев’язка до {residual})
  ru: (относительная невязка до {residual})
  en: (relative residual within {residual})
for_information:
  uk: Довідково
  ru: Справочно
  en: For information
moments:
  uk: Граничні моменти для верхньої оцінки, кН·м/м
  ru: Предельные моменты для верхней оценки, кН·м/м
  en: Yield moments for the upper bound, kN·m/m
bottom:
  uk: низ, {axis}
  ru: низ, {axis}
  en: bottom, {axis}
top:
  uk: верх, {axis}
  ru: верх, {axis}
  en: top, {axis}
pattern.one_way:
  uk: балкова плита
  ru: балочная плита
  en: one-way slab
pattern.johansen:
  uk: «конверт» Йогансена з оптимальним гребенем
  ru: «конверт» Йогансена с оптимальным гребнем
  en: Johansen's envelope with the optimal ridge
pattern.bisectors:
  uk: «конверт» із лініями під 45°, формула (7.22)
  ru: «конверт» с линиями под 45°, формула (7.22)
  en: envelope with lines at 45°, formula (7.22)
pattern.flat_centre:
  uk: злам по місцях обриву стрижнів, формула (7.26)
  ru: излом по местам обрыва стержней, формула (7.26)
  en: lines at the ends of curtailed bars, formula (7.26)
pattern.square_opening:
  uk: «конверт» із центральним прорізом
  ru: «конверт» с центральным проёмом
  en: envelope with a central opening
pattern.cone:
  uk: конус круглої плити
  ru: конус круглой плиты
  en: cone of a round slab
pattern.fan:
  uk: віяло під найбільшою силою, без інших навантажень
  ru: веер под наибольшей силой, без других нагрузок
  en: fan under the largest point load, with no other load
pattern.folding:
  uk: смуговий злам середнього прольоту
  ru: полосовой излом среднего пролёта
  en: folding of an inner bay
pattern.column_fan:
  uk: віяло біля середньої колони
  ru: веер у средней колонны
  en: fan at an inner column
pattern.arching:
  uk: з розпором; у висновку не враховано
  ru: с распором; в выводе не учтён
  en: with arching, which no verdict counts
