topic: deflection
document: snip-loads
clause: "Table 19"
clause_recalled: true
evidence: secondary
title:
  uk: Прогин за естетико-психологічними вимогами (плита за планом)
  ru: Прогиб по эстетико-психологическим требованиям (плита по плану)
  en: Deflection for appearance (slab with a plan)
breach:
  uk: Прогин від постійних і тривалих навантажень перевищує граничний.
  ru: Прогиб от постоянных и длительных нагрузок превышает предельный.
  en: The deflection under permanent and long-term load exceeds the limit.
kinds: [slab]
applies: given(f_plate_seen)
let:
  f_u: {is: 'plate_sag_limit', unit: mm}
require: f_plate_seen <= f_u
pass_needs: [plate_not_cracked]
assumes:
  - uk: Прогин узято зі скінченноелементного розрахунку, без усадки. Проліт — length, якщо він відповідає плану, інакше подвоєна відстань до найближчої опори, але не більше кроку колон.
    ru: Прогиб взят из конечно-элементного расчёта, без усадки. Пролёт — length, если он отвечает плану, иначе удвоенное расстояние до ближайшей опоры, но не более шага колонн.
    en: The deflection is that of the finite elements, with no shrinkage. The span is length if it fits the plan, or else twice the way to the nearest support, up to the columns' spacing.
examples:
  - given: &slab {f_plate_seen: 30, l_plate_seen: 6000, plate_stiffness_holds: true}
    expect: {f_u: 30, status: pass}
  - {given: {<<: *slab, f_plate_seen: 31}, expect: {status: fail}}
  - {given: {<<: *slab, plate_stiffness_holds: false}, expect: {status: not_checked}}
