topic: durability
document: dbn-98
clause: "4.3.4"
evidence: text
title:
  uk: Марка бетону за морозостійкістю
  ru: Марка бетона по морозостойкости
  en: Frost grade of the concrete
breach:
  uk: Марка бетону за морозостійкістю нижча за потрібну (таблиця 4.1(а)).
  ru: Марка бетона по морозостойкости ниже требуемой (таблица 4.1(а)).
  en: The concrete's frost grade is below that required (Table 4.1(a)).
kinds: [beam, column, tie, slab, wall, joint]
applies: freezes and (F_min > 0 or t_winter < -40)
let:
  F_min: frost_cycles(exposure, frost_case) if frost_regime == "freeze_thaw" else frost_episodes(exposure, frost_case)
needs: [winter_in_table]
require: frost_grade >= F_min
examples:
  - given: &outside {exposure: XF3, winter_temperature: -22, consequence_class: CC2, frost_grade: 150}
    expect: {F_min: 150, status: pass}
  - {given: {exposure: XF3, frost_grade: 150}, expect: {F_min: 200, status: fail}}
  - {given: {<<: *outside, exposure: XC2, frost: occasional, frost_grade: 50}, expect: {F_min: 75, status: fail}}
  - {given: {<<: *outside, winter_temperature: -20, frost_grade: 100}, expect: {F_min: 100, status: pass}}
  - {given: {<<: *outside, winter_temperature: -41}, expect: {status: not_checked}}
  - {given: {exposure: XC4}, expect: {status: not_checked}}
  - {given: {exposure: XC1}, expect: {status: not_applicable}}
