topic: durability
document: dbn-98
clause: "4.3.4"
evidence: text
title:
  uk: Марка бетону за водонепроникністю
  ru: Марка бетона по водонепроницаемости
  en: Water-tightness grade of the concrete
breach:
  uk: Марка бетону за водонепроникністю нижча за потрібну (таблиця 4.1(а)).
  ru: Марка бетона по водонепроницаемости ниже требуемой (таблица 4.1(а)).
  en: The concrete's water-tightness grade is below that required (Table 4.1(a)).
kinds: [beam, column, tie, slab, wall, joint]
applies: freezes and frost_regime == "freeze_thaw" and W_min > 0
let:
  W_min: water_tightness(exposure, frost_case)
needs: [winter_in_table]
require: water_grade >= W_min
examples:
  - given: &outside {exposure: XF3, winter_temperature: -22, consequence_class: CC2, water_grade: 2}
    expect: {W_min: 2, status: pass}
  - {given: {<<: *outside, consequence_class: CC3}, expect: {W_min: 4, status: fail}}
  - {given: {<<: *outside, consequence_class: CC1}, expect: {status: not_applicable}}
