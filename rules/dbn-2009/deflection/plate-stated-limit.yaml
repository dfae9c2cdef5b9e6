topic: deflection
document: project
clause: "—"
evidence: text
title:
  uk: Прогин за вимогою проєкту (плита за планом)
  ru: Прогиб по требованию проекта (плита по плану)
  en: Deflection that the project allows (slab with a plan)
breach:
  uk: Прогин від повного навантаження перевищує встановлений проєктом.
  ru: Прогиб от полной нагрузки превышает установленный проектом.
  en: The deflection under the whole load exceeds the project's limit.
kinds: [slab]
applies: given(deflection_limit) and given(f_plate_most)
let:
  f_u: {is: 'deflection_limit', unit: mm}
require: f_plate_most <= f_u
pass_needs: [plate_not_cracked, plate_creep_given]
assumes:
  - uk: Прогин узято зі скінченноелементного розрахунку, без усадки. Проліт — length, якщо він відповідає плану, інакше подвоєна відстань до найближчої опори, але не більше кроку колон.
    ru: Прогиб взят из конечно-элементного расчёта, без усадки. Пролёт — length, если он отвечает плану, иначе удвоенное расстояние до ближайшей опоры, но не более шага колонн.
    en: The deflection is that of the finite elements, with no shrinkage. The span is length if it fits the plan, or else twice the way to the nearest support, up to the columns' spacing.
examples:
  - given: &slab {f_plate_most: 15, deflection_limit: 15, plate_stiffness_holds: true, creep: 2.5}
    expect: {f_u: 15, status: pass}
  - {given: {<<: *slab, f_plate_most: 16}, expect: {status: fail}}
  - {given: {<<: *slab, plate_stiffness_holds: false}, expect: {status: not_checked}}
