# The section in service, for stresses, cracks and deflection.
let:
  # The DSTU names a "basic combination". Its note to Table 5.4 puts that at half the design load, so it is the long-term part.
  basic_is_whole:
    is: "false"
    assumption:
      uk: За основне сполучення для ширини тріщин і прогинів прийнято тривалу частину рядків sls.
      ru: За основное сочетание для ширины трещин и прогибов принята длительная часть строк sls.
      en: The basic combination for crack width and deflection is the long-term part of the sls rows.
  whole_row: "true"
  N_k: {is: N if whole_row else N_long, unit: kN}
  My_k: {is: My if whole_row else My_long, unit: kNm}
  Mz_k: {is: Mz if whole_row else Mz_long, unit: kNm}
  M_k: {is: M_side if whole_row else M_side_long, unit: kNm}
  M_k_cross: {is: Mz_k if direction == "z" else My_k, unit: kNm}

  own_modulus: final("modulus") and not final("mean_modulus")
  E_ser:
    is: E_c if own_modulus else E_cm
    unit: MPa
    default: 1000 * concrete("C8/10", "E_cd")
    assumption:
      uk: Модуль пружності бетону не задано (modulus або base); прийнято найменший у таблиці 3.1.
      ru: Модуль упругости бетона не задан (modulus или base); принят наименьший в таблице 3.1.
      en: The concrete has no modulus (modulus or base); the lowest of Table 3.1 is taken.
  f_ct_eff:
    is: f_ctm
    unit: MPa
    default: "0"
    assumption: &no_tension
      uk: Міцність бетону на розтяг не задано; розтягнутий бетон не враховано.
      ru: Прочность бетона на растяжение не задана; растянутый бетон не учтён.
      en: The concrete has no tensile strength given; concrete in tension is ignored.
  f_ct_ser: {is: "min(f_ctk, f_ctm) if given(f_ctm) else f_ctk", unit: MPa, default: "0", assumption: *no_tension}
  f_ck_ser:
    is: f_ck
    unit: MPa
    default: f_cd
    assumption: &design_value
      uk: Характеристичну міцність матеріалу не задано (characteristic_strength); прийнято розрахункову.
      ru: Характеристическая прочность материала не задана (characteristic_strength); принята расчётная.
      en: The material has no characteristic_strength; its design strength is taken.
  f_yk_ser: {is: f_yk_bar, unit: MPa, default: f_yd_bar, assumption: *design_value}

  # Uncracked: the largest tension anywhere, and the stress in the middle of one face.
  sigma_ct: {is: "uncracked_tension(N_k, My_k, Mz_k, E_ser)", unit: MPa}
  M_red: {is: M_k + (N_k - P) * (y_red(E_ser) - y_c) - P * e_p, unit: kNm}
  sigma_face: {is: (N_k - P) / A_red(E_ser) + M_red * y_red(E_ser) / I_red(E_ser), unit: MPa}
  # Shear stress at the centroid for a unit force.
  tau_unit: ((h_side - y_c) * A_within(h_side - y_c) - S_within(h_side - y_c)) / (I_c * b_w)

  # Cracked.
  x_cr: {is: "cracked_depth(N_k, My_k, Mz_k, E_ser)", unit: mm}
  sigma_chord: {is: "cracked_chord_stress(N_k, My_k, Mz_k, E_ser)", unit: MPa}
  steel_elastic: largest(cracked_bar_stress(N_k, My_k, Mz_k, E_ser) / f_yk_ser) <= 1
