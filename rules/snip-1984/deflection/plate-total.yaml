topic: deflection
document: snip-loads
clause: "Table 19"
clause_recalled: true
evidence: recalled
title:
  uk: Прогин за технологічними й конструктивними вимогами (плита за планом)
  ru: Прогиб по технологическим и конструктивным требованиям (плита по плану)
  en: Deflection for equipment and finishes (slab with a plan)
breach:
  uk: Прогин від повного навантаження перевищує граничний.
  ru: Прогиб от полной нагрузки превышает предельный.
  en: The deflection under the whole load exceeds the limit.
kinds: [slab]
applies: (brittle_finishes or given(use) and use == "lintel") and given(f_plate_total)
let:
  f_u: {is: 'l_plate_total / (200 if given(use) and use == "lintel" else 150)', unit: mm}
require: f_plate_total <= f_u
pass_needs: [plate_not_cracked]
assumes:
  - uk: Прогин узято зі скінченноелементного розрахунку, без усадки. Проліт — length, якщо він відповідає плану, інакше подвоєна відстань до найближчої опори, але не більше кроку колон.
    ru: Прогиб взят из конечно-элементного расчёта, без усадки. Пролёт — length, если он отвечает плану, иначе удвоенное расстояние до ближайшей опоры, но не более шага колонн.
    en: The deflection is that of the finite elements, with no shrinkage. The span is length if it fits the plan, or else twice the way to the nearest support, up to the columns' spacing.
examples:
  - given: &slab {f_plate_total: 40, l_plate_total: 6000, brittle_finishes: true, plate_stiffness_holds: true}
    expect: {f_u: 40, status: pass}
  - {given: {<<: *slab, f_plate_total: 41}, expect: {status: fail}}
  - {given: {<<: *slab, plate_stiffness_holds: false}, expect: {status: not_checked}}
