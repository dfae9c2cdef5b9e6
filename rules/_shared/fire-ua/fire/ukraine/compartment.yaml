topic: fire.R
document: dbn-buildings
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Ступінь вогнестійкості за поверховістю та площею відсіку
  ru: Степень огнестойкости по этажности и площади отсека
  en: Degree of fire resistance for the storeys and the compartment
breach:
  uk: За такої поверховості чи площі протипожежного відсіку, ймовірно, потрібен вищий ступінь. Джерела суперечать одне одному; звірте з чинним ДБН.
  ru: При такой этажности или площади пожарного отсека, вероятно, нужна более высокая степень. Источники противоречат друг другу; сверьте с действующим ДБН.
  en: These storeys or this compartment probably need a better degree. The sources conflict; compare with the DBN in force.
kinds: [building]
applies: building_use != "other" and not by_123fz
let:
  n_all: storeys + added_storeys
  k_sprinklers: {is: '2 if sprinklers and fire_degree in ("I", "II") else 1', evidence: recalled}
  A_max: >-
    0 if n_all > 25 else k_sprinklers * ua_area_public(fire_degree, n_all) if building_use == "public"
    else min(ua_area_dwellings(fire_degree, n_all), ua_area_dwellings_2005(fire_degree, n_all))
require: A_max > 0 and (not given(compartment_area) or compartment_area <= A_max)
examples:
  - given: &offices {by_123fz: false, building_use: public, fire_degree: II, storeys: 9, added_storeys: 0,
                     sprinklers: false, compartment_area: 4000}
    expect: {status: pass}
  - {given: {<<: *offices, added_storeys: 1}, expect: {A_max: 2200, status: advice}}
  - {given: {<<: *offices, sprinklers: true, compartment_area: 8000}, expect: {status: pass}}
  - {given: {<<: *offices, building_use: residential}, expect: {A_max: 2200, status: advice}}
  - {given: {<<: *offices, fire_degree: III, compartment_area: 100}, expect: {status: advice}}
