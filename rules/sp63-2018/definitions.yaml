# Names that every rule of the pack may use.
let:
  h_0: {is: d, unit: mm}
  E_b: {is: E_c, unit: MPa}
  R_b_ser: {is: f_ck, unit: MPa}
  R_bt_ser: {is: f_ctk, unit: MPa}
  B_class:
    is: f_ck_cube
    unit: MPa
    default: f_cd / 0.6
    assumption:
      uk: Клас бетону не задано; його оцінено як Rb/0,6.
      ru: Класс бетона не задан; он оценён как Rb/0,6.
      en: The concrete has no class; it is estimated as Rb/0.6.
  air:
    is: '"humid" if humidity > 75 else "normal" if humidity >= 40 else "dry"'
    default: '"dry"'
    assumption:
      uk: Вологість повітря не задано (humidity); прийнято нижче 40 %, коли повзучість найбільша.
      ru: Влажность воздуха не задана (humidity); принято ниже 40 %, когда ползучесть наибольшая.
      en: No humidity is given; it is taken as below 40 %, where creep is greatest.
  phi_b_cr: creep if given(creep) else creep_coefficient(air, B_class)
  upright: face in ("bottom", "top")
  solid_slab: kind == "slab" and shape in ("rectangle", "slab")
  made_on_site:
    is: not precast
    default: "true"
    assumption:
      uk: Не вказано, чи елемент збірний (precast); його прийнято монолітним.
      ru: Не указано, сборный ли элемент (precast); он принят монолитным.
      en: The member is not said to be precast (precast); it is taken as cast in place.
  standing:
    is: cast_upright
    default: kind in ("column", "wall") and made_on_site
    assumption:
      uk: Не задано cast_upright; шарами понад 1,5 м бетоновано лише монолітні колони й стіни.
      ru: Не задано cast_upright; слоями более 1,5 м бетонировались только монолитные колонны и стены.
      en: cast_upright is not given; only columns and walls cast in place are taken as cast in lifts over 1.5 m.

  # Strength is checked twice, 6.1.12: under the whole row, and with `sustained` under its long-term part.
  sustained: "false"
  N_d: {is: N_long if sustained else N, unit: kN}
  My_d: {is: My_long if sustained else My, unit: kNm}
  Mz_d: {is: Mz_long if sustained else Mz, unit: kNm}
  M_d: {is: M_side_long if sustained else M_side, unit: kNm}

  # Working-condition factors. None is applied to a strength that the model states.
  gamma_b1: 0.9 if sustained else 1
  gamma_b2: 0.9 if shape != "slab" and A_s == 0 else 1
  gamma_b3: 0.85 if (kind in ("column", "wall") or given(cast_upright)) and standing else 1
  gamma_b: 1 if final("strength") else gamma_b1 * gamma_b2 * gamma_b3
  gamma_b_frame: gamma_b(sustained=true)  # in a nonlinear analysis
  R_b: {is: gamma_b * f_cd, unit: MPa}
  R_bt: {is: f_ctd if final("design_tensile_strength") else gamma_b1 * f_ctd, unit: MPa}
  gamma_sp_low: "0.9"
  gamma_sp_high: {is: "1.1", evidence: recalled}

  is_strand: steel_class in ("K1400", "K1450", "K1500", "K1550", "K1650", "K1750", "K1850", "K1900")
  # A user's steel of no class is told by its strength.
  is_wire: >-
    is_strand or steel_class in ("Bp1200", "Bp1300", "Bp1400", "Bp1500", "Bp1600") or steel_class == "" and f_yd_bar > 900
  no_plateau: is_wire or steel_class in ("A600", "A800", "A1000") or steel_class == "" and f_yd_bar > 480
