topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Кількість робочих стрижнів балки для вогнестійкості
  ru: Число рабочих стержней балки для огнестойкости
  en: Number of main bars in a beam, for fire
breach:
  uk: "Кутові стрижні нагріваються першими: радять мати понад два робочі стрижні, краще у два ряди, і ширший переріз."
  ru: "Угловые стержни нагреваются первыми: рекомендуют иметь более двух рабочих стержней, лучше в два ряда, и более широкое сечение."
  en: "Corner bars heat first: more than two main bars are advised, better in two rows, and a wider section."
kinds: [beam]
applies: rated and not (given(support) and support == "cantilever")
let:
  n_bottom: total(1 if z_bar < 0 else 0)
require: n_bottom > 2 and bar_count > 2
examples:
  - given: &sound {rated: true, n_bottom: 3, bar_count: 5}
    expect: {status: pass}
  - {given: {<<: *sound, n_bottom: 2}, expect: {status: advice}}
