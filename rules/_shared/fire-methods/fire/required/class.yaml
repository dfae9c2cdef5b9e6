topic: fire.R
document: dbn-fire
clause: "Table 1"
evidence: recalled
title:
  uk: Клас, якого вимагають норми
  ru: Класс, которого требуют нормы
  en: The class that the code requires
breach:
  uk: Клас, заданий у проекті (fire.required), нижчий за потрібний для ступеня вогнестійкості, перешкоди чи того, що елемент несе.
  ru: Класс, заданный в проекте (fire.required), ниже требуемого для степени огнестойкости, преграды или того, что элемент несёт.
  en: The class stated in the design (fire.required) is below that required for the degree, the barrier or what the member carries.
# Where a class is required and not understated, the checks of R, E and I show it.
applies: known(R_req) and known(E_req) and (understated or R_req + E_req + I_req == 0)
let:
  understated: 0 < R_stated < R_code or 0 < E_stated < E_code or 0 < I_stated < I_code
require:
  - {that: not R_stated < R_code, when: R_stated > 0}
  - {that: not E_stated < E_code, when: E_stated > 0}
  - {that: not I_stated < I_code, when: I_stated > 0}
  - {that: R_req + E_req + I_req == 0, when: not understated}
examples:
  - given: &roof {kind: slab, R_stated: 0, E_stated: 0, I_stated: 0, R_code: 0, E_code: 0, I_code: 0}
    expect: {status: pass}
  - {given: {<<: *roof, R_stated: 30, R_code: 45}, expect: {status: fail}}
  - {given: {<<: *roof, E_stated: 15, E_code: 30}, expect: {status: fail}}
  - {given: {<<: *roof, R_stated: 45, R_code: 45}, expect: {status: not_applicable}}
