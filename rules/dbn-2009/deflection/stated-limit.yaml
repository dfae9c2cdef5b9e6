topic: deflection
document: project
clause: "—"
evidence: text
title:
  uk: Прогин за вимогою проєкту
  ru: Прогиб по требованию проекта
  en: Deflection that the project allows
breach:
  uk: Прогин від повного навантаження перевищує встановлений проєктом.
  ru: Прогиб от полной нагрузки превышает установленный проектом.
  en: The deflection under the whole load exceeds the project's limit.
applies: given(deflection_limit) and bends_down
rows: sls
sides: vertical
let:
  holds: f_total <= deflection_limit
needs: [creep_given_if_prestressed, cracked_section_holds]
require: f_total <= deflection_limit
pass_needs: [creep_settled, curvature_in_range]
examples:
  - given: &beam {bends_down: true, P: 0, deflection_limit: 15, creep: 2.5, station_cracked: false, deflection_from: 15}
    expect: {status: pass}
  - {given: {<<: *beam, deflection_from: 16}, expect: {status: fail}}
