topic: crack.width
document: dstu-156
clause: "5.3.4"
evidence: text
title:
  uk: Ширина розкриття тріщин
  ru: Ширина раскрытия трещин
  en: Crack width
breach:
  uk: Ширина розкриття тріщин перевищує граничну для цих умов експлуатації (таблиця 5.1).
  ru: Ширина раскрытия трещин превышает предельную для этих условий эксплуатации (таблица 5.1).
  en: The cracks are wider than the limit for this exposure (Table 5.1).
applies: shape != "slab" and examined
rows: sls
sides: all
let:
  # Tendons are checked under the frequent combination, for which the whole row stands.
  whole_row: P > 0 or basic_is_whole
require: w_k <= w_max
pass_needs: [service_forces_given, service_hogging_given, steel_not_yielding]
examples:
  - name: A Eurocode worked example in pure tension
    given: &tie {shape: rectangle, kind: tie, examined: true, crack_open: true, steel_elastic: true, P: 0, N: 300 kN, exposure: XC3,
                 sigma_s: 190.2, f_ctm: 2.6, rho_p_eff: 0.0251, alpha_e: 7, E_s_t: 200000, A_sl: 1571, c_t: 19, dia_t: 20, s_t: 100,
                 steel_class: A500C, tension_bar: true, x_cr: 0, eps_1: 0.001, eps_2: 0.001}
    expect: {k_1: 0.8, k_2: 1, s_r_max: 335.5, Delta_eps: 0.0007074, w_k: 0.2374, status: pass}
  - {given: {<<: *tie, steel_class: A240C}, expect: {s_r_max: 606.4, w_k: 0.429, status: fail}}
  - name: Bars far apart
    given: {<<: *tie, s_t: 150, oblique: false, h_side: 400}
    expect: {s_r_max: 520, w_k: 0.3678, status: fail}
  - {given: {<<: *tie, P: 100 kN}, expect: {w_max: 0.2, status: fail}}
  - {given: {<<: *tie, steel_elastic: false}, expect: {status: not_checked}}
