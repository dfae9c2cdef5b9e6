# Names that every rule of the pack may use.
let:
  h_0: {is: d, unit: mm}
  R_b_ser: {is: f_ck, unit: MPa}
  R_bt_ser: {is: f_ctk, unit: MPa}
  heat_cured:
    is: curing == "heat"
    default: "true"
    assumption:
      uk: Умови тверднення не задано (curing); прийнято менший модуль бетону теплової обробки.
      ru: Условия твердения не заданы (curing); принят меньший модуль бетона тепловой обработки.
      en: No curing is given (curing); the lower modulus of heat-cured concrete is taken.
  E_b: {is: 'E_c if final("modulus") or heat_cured else concrete(concrete_class, "E_b_natural")', unit: MPa}

  # Working-condition factors, Table 15. None is applied to a strength that the model states.
  gamma_b2_long:
    is: gamma_b2_stated if given(gamma_b2_stated) else 1 if humidity > 75 else 0.9
    evidence: recalled
    default: "0.9"
    assumption:
      uk: Не задано ні gamma_b2, ні humidity; для навантажень без нетривалих прийнято γb2 = 0,9.
      ru: Не заданы ни gamma_b2, ни humidity; для нагрузок без непродолжительных принят γb2 = 0,9.
      en: Neither gamma_b2 nor humidity is given; γb2 = 0.9 is taken for loads with none of short duration.
  gamma_b2_short:
    is: "1.1"
    evidence: recalled
    assumption:
      uk: Рядки з short_duration перевірено з γb2 = 1,1; ті самі сполучення без нетривалих навантажень мають бути задані окремими рядками.
      ru: Строки с short_duration проверены с γb2 = 1,1; те же сочетания без непродолжительных нагрузок должны быть заданы отдельными строками.
      en: Rows with short_duration are checked with γb2 = 1.1; the same combinations without those loads must be rows of their own.
  gamma_b2: gamma_b2_stated if given(gamma_b2_stated) else gamma_b2_short if short_duration else gamma_b2_long
  cast_column:
    is: kind in ("column", "wall") and not precast
    default: "true"
    assumption:
      uk: Спосіб виготовлення не задано (precast); колону прийнято монолітною.
      ru: Способ изготовления не задан (precast); колонна принята монолитной.
      en: It is not said whether the column is precast; it is taken as cast in place.
  tall_lifts:
    is: cast_upright
    default: cast_column
    assumption:
      uk: Не задано cast_upright; шарами понад 1,5 м бетоновано лише монолітні колони й стіни.
      ru: Не задано cast_upright; слоями более 1,5 м бетонировались только монолитные колонны и стены.
      en: cast_upright is not given; only columns and walls cast in place are taken as cast in lifts over 1.5 m.
  gamma_b3: {is: "0.85", evidence: recalled}
  gamma_b5: {is: "0.85", evidence: recalled}
  gamma_b_cast: >-
    (gamma_b3 if (kind in ("column", "wall") or given(cast_upright)) and tall_lifts else 1)
    * (gamma_b5 if kind == "column" and max(b, h) < 300 and cast_column else 1)
  gamma_b: 1 if final("strength") else gamma_b2 * gamma_b_cast
  gamma_b_frame: gamma_b(short_duration=false)  # in a nonlinear analysis
  R_b: {is: gamma_b * f_cd, unit: MPa}
  R_bt: {is: f_ctd if final("design_tensile_strength") else gamma_b2 * f_ctd, unit: MPa}
  # For rules that have no force rows.
  R_b_long: {is: f_cd if final("strength") else gamma_b2_long * gamma_b_cast * f_cd, unit: MPa}
  R_bt_long: {is: f_ctd if final("design_tensile_strength") else gamma_b2_long * f_ctd, unit: MPa}

  # The 0.05 is normcheck's own threshold for incidental axial force in a beam or slab, not a clause.
  compressed: N < 0 and (kind not in ("beam", "slab") or -N >= 0.05 * f_cd * A_c)
  sheared: shape != "slab" and V_Ed > 0
  # Analysis programs leave a little torque and sideways moment in every bar. The share of the cracking value
  # is normcheck's own threshold.
  T_slight: {is: 0.05 * f_ctd * A_c ** 2 / u_c, unit: kNm}
  twisted: shape != "slab" and T != 0 and abs(T) > T_slight
  M_z_slight:
    is: min(T_slight, 0.05 * f_ctd * I_z / (b / 2))
    unit: kNm
    assumption:
      uk: Момент Mz до 5 % моменту утворення тріщин не вважається косим згином.
      ru: Момент Mz до 5 % момента образования трещин не считается косым изгибом.
      en: A moment Mz up to 5 % of the cracking moment is not taken as biaxial bending.
  one_plane: Mz == 0 or given(f_ctd) and abs(Mz) <= M_z_slight
