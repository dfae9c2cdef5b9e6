topic: deflection
document: dstu-156
clause: "5.4.1.3, 5.4.3.1"
evidence: text
title:
  uk: Прогин від основного сполучення навантажень (плита за планом)
  ru: Прогиб от основного сочетания нагрузок (плита по плану)
  en: Deflection under the basic combination (slab with a plan)
breach:
  uk: Прогин перевищує 1/250 прольоту.
  ru: Прогиб превышает 1/250 пролёта.
  en: The deflection exceeds 1/250 of the span.
kinds: [slab]
applies: given(f_plate_seen)
let:
  f_u: {is: 'l_plate_seen / 250', unit: mm}
require: f_plate_seen <= f_u
pass_needs: [plate_not_cracked, plate_creep_given]
assumes:
  - uk: Прогин узято зі скінченноелементного розрахунку, без усадки. Проліт — length, якщо він відповідає плану, інакше подвоєна відстань до найближчої опори, але не більше кроку колон.
    ru: Прогиб взят из конечно-элементного расчёта, без усадки. Пролёт — length, если он отвечает плану, иначе удвоенное расстояние до ближайшей опоры, но не более шага колонн.
    en: The deflection is that of the finite elements, with no shrinkage. The span is length if it fits the plan, or else twice the way to the nearest support, up to the columns' spacing.
examples:
  - given: &slab {f_plate_seen: 24, l_plate_seen: 6000, plate_stiffness_holds: true, creep: 2.5}
    expect: {f_u: 24, status: pass}
  - {given: {<<: *slab, f_plate_seen: 25}, expect: {status: fail}}
  - {given: {<<: *slab, plate_stiffness_holds: false}, expect: {status: not_checked}}
