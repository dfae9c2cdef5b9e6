# Losses, 9.1.3 to 9.1.10, for each tendon.
let:
  pretensioned: prestress_method == "pretensioned"
  electrothermal:
    is: tensioning == "electrothermal"
    default: "false"
    assumption:
      uk: Спосіб натягу не задано (prestressing.tensioning); прийнято механічний, за якого втрати більші.
      ru: Способ натяжения не задан (prestressing.tensioning); принят механический, при котором потери больше.
      en: No prestressing.tensioning is given; mechanical, with the larger losses, is taken.
  low_relaxation: is_strand and given(stabilised) and stabilised
  r_1000: max(0.01 + 0.15 * (sigma_con / f_yk_bar - 0.7), 0.01)
  k_wire_heated: {is: "0.05", evidence: recalled}
  Delta_sigma_1:
    is: >-
      1.5 * r_1000 * sigma_con if low_relaxation else (k_wire_heated if is_wire else 0.03) * sigma_con if electrothermal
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
  Delta_sigma_2: {is: 1.25 * Delta_t_bed if pretensioned else 0, unit: MPa}
  Delta_sigma_form:
    is: form_loss
    unit: MPa
    default: "30"
    assumption:
      uk: Втрату від деформації форми не задано (prestressing.form_loss); прийнято 30 МПа.
      ru: Потеря от деформации формы не задана (prestressing.form_loss); принято 30 МПа.
      en: No loss from the form's deformation is given (prestressing.form_loss); 30 MPa is taken.
  Delta_sigma_3: {is: Delta_sigma_form if pretensioned and not electrothermal else 0, unit: MPa}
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
  Delta_sigma_4: {is: 0 if electrothermal else Delta_l / l_tendon * E_s_bar, unit: MPa}
  Delta_sigma_7: {is: friction_loss if given(friction_loss) or not pretensioned else 0, unit: MPa}
  Delta_sigma_I:
    is: (Delta_sigma_1 if pretensioned else 0) + Delta_sigma_2 + Delta_sigma_3 + Delta_sigma_4 + Delta_sigma_7
    unit: MPa

  # The concrete at transfer, in the vertical plane; z runs up from the centroid of the gross section.
  P_1: {is: total((sigma_con - Delta_sigma_I) * A_bar if is_tendon else 0), unit: kN}
  A_tr: {is: A_c + total(E_s_bar * A_bar) / E_b, unit: mm2}
  z_tr: {is: total(E_s_bar * A_bar * z_bar) / (E_b * A_tr), unit: mm}
  I_tr: {is: I_y + total(E_s_bar * A_bar * z_bar ** 2) / E_b - A_tr * z_tr ** 2, unit: mm4}
  e_0p: {is: z_tr - total((sigma_con - Delta_sigma_I) * A_bar * z_bar if is_tendon else 0) / P_1, unit: mm}
  M_g:
    is: M_transfer
    unit: kNm
    default: "0"
    assumption:
      uk: Момент від власної ваги під час обтиснення не задано (prestressing.transfer_moment) й не враховано.
      ru: Момент от собственного веса при обжатии не задан (prestressing.transfer_moment) и не учтён.
      en: No self-weight moment at transfer is given (prestressing.transfer_moment), and none is counted.
  sigma_bp: {is: P_1 / A_tr + (P_1 * e_0p - M_g) * (z_tr - z_bar) / I_tr, unit: MPa}

  k_heat: 0.85 if given(curing) and curing == "heat" else 1
  eps_b_sh: {is: 0.0002 if B_class <= 35 else 0.00025 if B_class <= 40 else 0.0003, unit: permil}
  Delta_sigma_5: {is: (k_heat if pretensioned else 0.75) * eps_b_sh * E_s_bar if sigma_bp >= 0 else 0, unit: MPa}
  # Concrete loaded below 70 % of its class creeps as a class of that strength.
  phi_b_cr_early: {is: "creep_coefficient(air, max(R_bp, 10))", evidence: recalled}
  phi_p: phi_b_cr_early if not given(creep) and R_bp < 0.7 * B_class else phi_b_cr
  # A tendon's group is those in its half of the section.
  A_sp_low: {is: total(A_bar if is_tendon and z_bar < 0 else 0), unit: mm2}
  A_sp_high: {is: total(A_bar if is_tendon and z_bar >= 0 else 0), unit: mm2}
  mu_sp: (A_sp_low if z_bar < 0 else A_sp_high) / A_c
  alpha_p: E_s_bar / E_b
  Delta_sigma_6:
    is: >-
      k_heat * 0.8 * alpha_p * phi_p * max(sigma_bp, 0)
      / (1 + alpha_p * mu_sp * (1 + (z_tr - z_bar) ** 2 * A_tr / I_tr) * (1 + 0.8 * phi_p))
    unit: MPa
  Delta_sigma_II:
    is: max(Delta_sigma_I + (0 if pretensioned else Delta_sigma_1) + Delta_sigma_5 + Delta_sigma_6, 100)
    unit: MPa
