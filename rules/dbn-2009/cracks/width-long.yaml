topic: crack.width
document: project
clause: "—"
evidence: text
title:
  uk: Тривала ширина розкриття тріщин за вимогою проєкту
  ru: Длительная ширина раскрытия трещин по требованию проекта
  en: Long-term crack width that the project demands
breach:
  uk: Ширина тріщин від тривалого навантаження перевищує встановлену проєктом.
  ru: Ширина трещин от длительной нагрузки превышает установленную проектом.
  en: Under the long-term load the cracks are wider than the project allows.
applies: shape != "slab" and given(w_long_limit) and examined
rows: sls
sides: all
let:
  whole_row: "false"
require: w_k <= w_long_limit
pass_needs: [service_forces_given, service_hogging_given, steel_not_yielding]
examples:
  - given: &tie {shape: rectangle, kind: tie, examined: true, crack_open: true, steel_elastic: true, N: 300 kN,
                 s_r_max: 300, Delta_eps: 0.0006, w_long_limit: 0.2}
    expect: {w_k: 0.18, status: pass}
  - {given: {<<: *tie, w_long_limit: 0.15}, expect: {status: fail}}
