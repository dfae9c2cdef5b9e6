topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Надбудова будівлі
  ru: Надстройка здания
  en: Added storeys
breach:
  uk: Для надбудованої будівлі ступінь вогнестійкості визначають заново, наявні елементи перевіряють на нові навантаження, а проект передають на пожежну експертизу.
  ru: Для надстроенного здания степень огнестойкости определяют заново, существующие элементы проверяют на новые нагрузки, а проект передают на пожарную экспертизу.
  en: With added storeys the degree is derived again, retained members are checked under the new loads, and the design goes to fire expertise.
kinds: [building]
applies: given(storeys) or added_storeys > 0
require: added_storeys == 0
examples:
  - given: &sound {storeys: 5, added_storeys: 0}
    expect: {status: pass}
  - {given: {<<: *sound, added_storeys: 2}, expect: {status: advice}}
