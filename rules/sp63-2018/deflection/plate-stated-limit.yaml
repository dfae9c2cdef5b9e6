topic: deflection
document: project
clause: "—"
evidence: text
title:
  uk: Прогин за заданою межею (плита за планом)
  ru: Прогиб по заданному пределу (плита по плану)
  en: Deflection against a stated limit (slab with a plan)
breach:
  uk: Прогин від повного навантаження перевищує заданий.
  ru: Прогиб от полной нагрузки превышает заданный.
  en: The deflection under the whole load exceeds the stated limit.
kinds: [slab]
applies: given(deflection_limit) and given(f_plate_most)
let:
  f_u: {is: 'deflection_limit', unit: mm}
require: f_plate_most <= f_u
pass_needs: [plate_not_cracked]
assumes:
  - uk: Прогин узято зі скінченноелементного розрахунку, без усадки. Проліт — length, якщо він відповідає плану, інакше подвоєна відстань до найближчої опори, але не більше кроку колон.
    ru: Прогиб взят из конечно-элементного расчёта, без усадки. Пролёт — length, если он отвечает плану, иначе удвоенное расстояние до ближайшей опоры, но не более шага колонн.
    en: The deflection is that of the finite elements, with no shrinkage. The span is length if it fits the plan, or else twice the way to the nearest support, up to the columns' spacing.
examples:
  - given: &slab {f_plate_most: 15, deflection_limit: 15, plate_stiffness_holds: true}
    expect: {f_u: 15, status: pass}
  - {given: {<<: *slab, f_plate_most: 16}, expect: {status: fail}}
  - {given: {<<: *slab, plate_stiffness_holds: false}, expect: {status: not_checked}}
