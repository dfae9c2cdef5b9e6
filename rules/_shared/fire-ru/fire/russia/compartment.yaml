topic: fire.R
document: sp-2
clause: "6.5.1, 6.7.1, 6.7.2"
evidence: secondary
severity: advice
title:
  uk: Ступінь вогнестійкості за висотою та площею відсіку
  ru: Степень огнестойкости по высоте и площади отсека
  en: Degree of fire resistance for the height and the compartment
breach:
  uk: За такої висоти, поверховості чи площі пожежного відсіку, ймовірно, потрібен вищий ступінь; звірте з таблицею для класу будівлі.
  ru: При такой высоте, этажности или площади пожарного отсека, вероятно, нужна более высокая степень; сверьте с таблицей для класса здания.
  en: This height, these storeys or this compartment probably need a better degree; compare with the table for the building's class.
kinds: [building]
applies: building_use != "other" and by_123fz
let:
  class_row: label(fire_degree, hazard_class)
  n_all: storeys + added_storeys
  k_sprinklers: 2 if sprinklers and fire_degree in ("I", "II") and hazard_class == "C0" else 1
  A_max: >-
    ru_dwellings(class_row, "area") if building_use == "residential"
    else 0 if n_all > 16 else k_sprinklers * ru_area_public(class_row, n_all)
  H_max:
    is: 1000 * (ru_dwellings(class_row, "height") if building_use == "residential" else ru_height_public(class_row))
    unit: mm
require: >-
  A_max > 0 and (not given(compartment_area) or compartment_area <= A_max)
  and (not given(building_height) or building_height <= H_max)
examples:
  - given: &offices {by_123fz: true, building_use: public, fire_degree: II, hazard_class: C0, storeys: 9, added_storeys: 0,
                     sprinklers: false, compartment_area: 4000, building_height: 30000}
    expect: {status: pass}
  - {given: {<<: *offices, hazard_class: C1, compartment_area: 1200}, expect: {H_max: 28000, status: advice}}
  - {given: {<<: *offices, building_use: residential}, expect: {A_max: 2500, status: advice}}
