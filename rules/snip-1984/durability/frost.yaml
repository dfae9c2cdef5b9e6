topic: durability
document: snip-84
clause: "2.9, Table 9"
clause_recalled: true
evidence: recalled
title:
  uk: Марки бетону за морозостійкістю та водонепроникністю
  ru: Марки бетона по морозостойкости и водонепроницаемости
  en: Frost and water-tightness grades
breach:
  uk: Марка бетону за морозостійкістю або водонепроникністю нижча за потрібну.
  ru: Марка бетона по морозостойкости или водонепроницаемости ниже требуемой.
  en: The frost or water-tightness grade is below that required.
kinds: [beam, column, tie, slab, wall, joint]
applies: freezing != "none"
let:
  frost_class: given(exposure) and any(exposure in ("XF1", "XF2", "XF3", "XF4"))
  freezing:
    is: frost
    default: '"none" if site in ("indoor", "indoor_humid") and not frost_class else "freeze_thaw"'
    assumption:
      uk: Дію морозу (frost) не задано; поза приміщенням прийнято поперемінне заморожування й відтавання.
      ru: Действие мороза (frost) не задано; вне помещения принято попеременное замораживание и оттаивание.
      en: No frost is given; outside a building, cycles of freezing and thawing are assumed.
  regime: >-
    ("saturated" if site in ("ground", "groundwater") or retains == "liquid" else "wetted") if freezing == "freeze_thaw"
    else "occasional_dry" if site == "indoor" and retains != "liquid" else "occasional_saturated"
  winter:
    is: 1 if winter_temperature < -40 else 2 if winter_temperature < -20 else 3 if winter_temperature < -5 else 4
    default: "1"
    assumption:
      uk: Зимову температуру (winter_temperature) не задано; прийнято нижчу за −40 °C.
      ru: Зимняя температура (winter_temperature) не задана; принята ниже −40 °C.
      en: No winter_temperature is given; it is taken as below −40 °C.
  building_class:
    is: 1 if consequence_class == "CC3" else 2 if consequence_class == "CC2" else 3
    default: "1"
    assumption:
      uk: Клас наслідків (consequence_class) не задано; прийнято I клас відповідальності.
      ru: Класс последствий (consequence_class) не задан; принят I класс ответственности.
      en: No consequence_class is given; the first class of importance is taken.
  F_min: frost_grades(regime, 10 * winter + building_class)
  W_min: water_grades(regime, 10 * winter + building_class)
require:
  - {that: frost_grade >= F_min, when: F_min > 0}
  - {that: water_grade >= W_min, when: W_min > 0}
examples:
  - given: &outdoors {environment: outdoor, retains: none, winter_temperature: -25, consequence_class: CC2, frost_grade: 75}
    expect: {F_min: 75, W_min: 0, status: pass}
  - {given: {<<: *outdoors, environment: groundwater, water_grade: 2}, expect: {F_min: 150, W_min: 2, status: fail}}
  - {given: {<<: *outdoors, consequence_class: CC3, frost_grade: 100}, expect: {status: not_checked}}
  - {given: {environment: indoor}, expect: {status: not_applicable}}
