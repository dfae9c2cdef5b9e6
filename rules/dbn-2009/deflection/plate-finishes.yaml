topic: deflection
document: dstu-156
clause: "5.4.1.4"
evidence: text
title:
  uk: Прогин після влаштування перегородок і оздоблення (плита за планом)
  ru: Прогиб после устройства перегородок и отделки (плита по плану)
  en: Deflection after partitions and finishes are in place (slab with a plan)
breach:
  uk: Прогин після завершення будівництва перевищує 1/500 прольоту.
  ru: Прогиб после завершения строительства превышает 1/500 пролёта.
  en: The deflection after construction exceeds 1/500 of the span.
kinds: [slab]
applies: brittle_finishes and given(f_plate_basic)
let:
  f_u: {is: 'l_plate_basic / 500', unit: mm}
require: f_plate_basic <= f_u
pass_needs: [plate_not_cracked, plate_creep_given]
assumes:
  - uk: Прогин узято зі скінченноелементного розрахунку, без усадки. Проліт — length, якщо він відповідає плану, інакше подвоєна відстань до найближчої опори, але не більше кроку колон.
    ru: Прогиб взят из конечно-элементного расчёта, без усадки. Пролёт — length, если он отвечает плану, иначе удвоенное расстояние до ближайшей опоры, но не более шага колонн.
    en: The deflection is that of the finite elements, with no shrinkage. The span is length if it fits the plan, or else twice the way to the nearest support, up to the columns' spacing.
examples:
  - given: &slab {f_plate_basic: 12, l_plate_basic: 6000, brittle_finishes: true, plate_stiffness_holds: true, creep: 2.5}
    expect: {f_u: 12, status: pass}
  - {given: {<<: *slab, f_plate_basic: 13}, expect: {status: fail}}
  - {given: {<<: *slab, plate_stiffness_holds: false}, expect: {status: not_checked}}
