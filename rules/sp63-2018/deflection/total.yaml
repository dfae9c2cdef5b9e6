topic: deflection
document: sp-20
clause: "Table D.1"
clause_recalled: true
evidence: secondary
title:
  uk: Прогин під крихкими покриттями й перегородками та прогин перемичок
  ru: Прогиб под хрупкими покрытиями и перегородками и прогиб перемычек
  en: Deflection under brittle finishes and partitions, and of lintels
breach:
  uk: Прогин від повного навантаження перевищує граничний.
  ru: Прогиб от полной нагрузки превышает предельный.
  en: The deflection under the whole load exceeds the limit.
kinds: [beam, slab]
applies: (brittle_finishes or lintel) and bends_down
rows: sls
sides: all
let:
  lintel: given(use) and use == "lintel"
  f: {is: f_m, unit: mm}
  f_ult: {is: l_span / (200 if lintel else 150), unit: mm}
needs: [no_profile_in_service]
require: f <= f_ult
pass_needs: [bending_governs, whole_flange_is_stiff, steel_not_yielding]
assumes:
  - uk: Усе навантаження прийнято прикладеним після влаштування покриттів, перегородок і заповнень прорізів.
    ru: Вся нагрузка принята приложенной после устройства покрытий, перегородок и заполнений проёмов.
    en: The whole load is taken to arrive after the finishes, partitions and glazing are in place.
examples:
  - given: &beam {bends_down: true, has_profile: false, cracked: false, brittle_finishes: true, support: simple, length: 6000, h: 500,
                  h_f: 0, f_m: 35}
    expect: {f_ult: 40, status: pass}
  - {given: {<<: *beam, use: lintel}, expect: {f_ult: 30, status: fail}}
