topic: crack.width
document: project
clause: "—"
evidence: text
title:
  uk: Короткочасна ширина розкриття тріщин за вимогою проєкту
  ru: Кратковременная ширина раскрытия трещин по требованию проекта
  en: Short-term crack width that the project demands
breach:
  uk: Ширина тріщин від повного навантаження перевищує встановлену проєктом.
  ru: Ширина трещин от полной нагрузки превышает установленную проектом.
  en: Under the whole load the cracks are wider than the project allows.
applies: shape != "slab" and (crack_category == 2 or given(w_short_limit)) and examined
rows: sls
sides: all
let:
  # A short-term load does not close what the long-term one has opened.
  w_short: {is: "max(w_k(k_t=0.6), w_k(whole_row=false))", unit: mm}
  w_lim:
    is: w_short_limit
    unit: mm
    default: w_max
    assumption:
      uk: Граничну короткочасну ширину тріщин не задано (crack_limits.short); прийнято значення таблиці 5.1.
      ru: Предельная кратковременная ширина трещин не задана (crack_limits.short); принято значение таблицы 5.1.
      en: No crack_limits.short is given; the limit of Table 5.1 is taken.
require: w_short <= w_lim
pass_needs: [service_forces_given, service_hogging_given, steel_not_yielding]
examples:
  - given: &tie {shape: rectangle, kind: tie, crack_category: 2, examined: true, crack_open: true, steel_elastic: true, P: 0,
                 N: 300 kN, exposure: XC3, sigma_s: 190.2, f_ctm: 2.6, rho_p_eff: 0.0251, alpha_e: 7, E_s_t: 200000, A_sl: 1571,
                 s_r_max: 335.5}
    expect: {w_short: 0.2374, w_lim: 0.3, status: pass}
  - {given: {<<: *tie, crack_category: 3, w_short_limit: 0.2}, expect: {status: fail}}
  - {given: {<<: *tie, crack_category: 3}, expect: {status: not_applicable}}
