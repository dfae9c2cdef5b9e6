topic: durability
document: dbn-98
clause: "4.3.4"
evidence: text
title:
  uk: Морозостійкість зовнішніх стін опалюваних будівель
  ru: Морозостойкость наружных стен отапливаемых зданий
  en: Frost grade of external walls of heated buildings
breach:
  uk: Марка бетону за морозостійкістю нижча за потрібну (таблиця 4.1(б)).
  ru: Марка бетона по морозостойкости ниже требуемой (таблица 4.1(б)).
  en: The concrete's frost grade is below that required (Table 4.1(b)).
applies: heated_wall and t_winter < -5 and (F_min > 0 or t_winter < -40)
let:
  RH:
    is: humidity
    default: "100"
    assumption:
      uk: Вологість повітря приміщення не задано (humidity); прийнято понад 75 %.
      ru: Влажность воздуха помещения не задана (humidity); принято более 75 %.
      en: No indoor humidity is given; over 75 % is taken.
  F_min: frost_of_walls(RH, frost_case)
needs: [winter_in_table]
require: frost_grade >= F_min
examples:
  - given: &wall {use: external_wall, humidity: 75, winter_temperature: -22, consequence_class: CC3, frost_grade: 50}
    expect: {F_min: 50, status: pass}
  - {given: {<<: *wall, humidity: 76}, expect: {F_min: 100, status: fail}}
  - {given: {<<: *wall, humidity: 60}, expect: {status: not_applicable}}
