# Losses, Table 5, for each tendon.
let:
  pretensioned: prestress_method == "pretensioned"
  electrothermal: tensioning == "electrothermal"
  is_wire: steel_class in ("V-II", "Vr-II", "K-7", "K-19") or (steel_class == "" and f_yd_bar > 980)
  sigma_1:
    is: >-
      ((0.05 if is_wire else 0.03) * sigma_con) if electrothermal
      else max((0.22 * sigma_con / f_yk_bar - 0.1) * sigma_con if is_wire else 0.1 * sigma_con - 20, 0)
    unit: MPa
  Delta_t_bed:
    is: Delta_t
    unit: degC
    default: 0 if given(curing) and curing == "natural" else 65
    assumption:
      uk: Перепад температур не задано (prestressing.temperature_difference); прийнято 65 °C, а за природного тверднення нуль.
      ru: Перепад температур не задан (prestressing.temperature_difference); принято 65 °C, а при естественном твердении ноль.
      en: No temperature difference is given (prestressing.temperature_difference); 65 °C is taken, or none with natural curing.
  sigma_2: {is: (1.25 if f_ck_cube <= 40 else 1) * Delta_t_bed if pretensioned else 0, unit: MPa}
  Delta_l:
    is: slip
    unit: mm
    default: "2"
    assumption:
      uk: Деформацію анкерів не задано (prestressing.anchor_slip); прийнято 2 мм.
      ru: Деформация анкеров не задана (prestressing.anchor_slip); принято 2 мм.
      en: No anchor slip is given (prestressing.anchor_slip); 2 mm is taken.
  l_tendon:
    is: l_bed
    unit: mm
    default: length
    assumption:
      uk: Відстань між упорами не задано (prestressing.bed_length); прийнято довжину елемента.
      ru: Расстояние между упорами не задано (prestressing.bed_length); принята длина элемента.
      en: The length between anchors is not given (prestressing.bed_length); the member's own is taken.
  sigma_3: {is: 0 if electrothermal else Delta_l / l_tendon * E_s_bar, unit: MPa}
  sigma_4: {is: friction_loss if given(friction_loss) or not pretensioned else 0, unit: MPa}
  sigma_form:
    is: form_loss
    unit: MPa
    default: "30"
    assumption:
      uk: Втрату від деформації форми не задано (prestressing.form_loss); прийнято 30 МПа.
      ru: Потеря от деформации формы не задана (prestressing.form_loss); принято 30 МПа.
      en: No loss from the form's deformation is given (prestressing.form_loss); 30 MPa is taken.
  sigma_5: {is: sigma_form if pretensioned and not electrothermal else 0, unit: MPa}
  sigma_sp0: {is: sigma_con - (sigma_1 if pretensioned else 0) - sigma_2 - sigma_3 - sigma_4 - sigma_5, unit: MPa}

  # The concrete at transfer, in the vertical plane; z runs up from the centroid of the transformed section.
  P_1: {is: total(sigma_sp0 * A_bar if is_tendon else 0), unit: kN}
  A_tr: {is: A_c + total(E_s_bar * A_bar) / E_b, unit: mm2}
  z_tr: {is: total(E_s_bar * A_bar * z_bar) / (E_b * A_tr), unit: mm}
  I_tr: {is: I_y + total(E_s_bar * A_bar * z_bar ** 2) / E_b - A_tr * z_tr ** 2, unit: mm4}
  e_0p: {is: z_tr - total(sigma_sp0 * A_bar * z_bar if is_tendon else 0) / P_1, unit: mm}
  M_g:
    is: M_transfer
    unit: kNm
    default: "0"
    assumption:
      uk: Момент від власної ваги під час обтиснення не задано (prestressing.transfer_moment) й не враховано.
      ru: Момент от собственного веса при обжатии не задан (prestressing.transfer_moment) и не учтён.
      en: No self-weight moment at transfer is given (prestressing.transfer_moment), and none is counted.
  sigma_bp: {is: "max(P_1 / A_tr + (P_1 * e_0p - M_g) * (z_tr - z_bar) / I_tr, 0)", unit: MPa}
  k_bp: sigma_bp / R_bp
  steamed:
    is: curing == "heat"
    default: "false"
    assumption:
      uk: Умови тверднення не задано (curing); для втрат прийнято природне тверднення, за якого вони більші.
      ru: Условия твердения не заданы (curing); для потерь принято естественное твердение, при котором они больше.
      en: No curing is given (curing); losses are those of natural curing, which are larger.
  k_heat: 0.85 if steamed else 1
  alpha_6: min(0.25 + 0.025 * R_bp, 0.8)
  beta_6: min(max(5.25 - 0.185 * R_bp, 1.1), 2.5)
  sigma_6: {is: "k_heat * (40 * min(k_bp, alpha_6) + 85 * beta_6 * max(k_bp - alpha_6, 0)) if pretensioned else 0", unit: MPa}
  sigma_8:
    is: >-
      (30 if f_ck_cube <= 35 else 35 if f_ck_cube <= 40 else 40) if not pretensioned
      else (35 if f_ck_cube <= 35 else 40 if f_ck_cube <= 40 else 50) if steamed
      else (40 if f_ck_cube <= 35 else 50 if f_ck_cube <= 40 else 60)
    unit: MPa
  sigma_9: {is: k_heat * (150 * k_bp if k_bp <= 0.75 else 300 * (k_bp - 0.375)), unit: MPa}
  sigma_los: {is: "max(sigma_1 + sigma_2 + sigma_3 + sigma_4 + sigma_5 + sigma_6 + sigma_8 + sigma_9, 100)", unit: MPa}

  # Transfer length, 2.29 and Table 28. Plain wire has no bond to rely on.
  omega_p: >-
    0.25 if not is_wire else 1.4 if dia <= 6 else 1.25 if dia <= 9 else 1.1 if dia <= 12 else 1
  lambda_bond: 10 if not is_wire else 60 if dia <= 3 else 50 if dia <= 4 else 40 if dia <= 6 else 30 if dia <= 9 else 25
  l_p: {is: "max(omega_p * max(f_yd_bar, sigma_sp_bar) / R_bp + lambda_bond, 15) * dia", unit: mm, evidence: recalled}
