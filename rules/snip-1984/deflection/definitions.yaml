let:
  air_humidity:
    is: humidity
    default: "30"
    assumption:
      uk: Вологість повітря (humidity) не задано; прийнято нижчу за 40 %, за якої повзучість найбільша.
      ru: Влажность воздуха (humidity) не задана; принята ниже 40 %, при которой ползучесть наибольшая.
      en: No humidity is given; it is taken as below 40 %, where creep is greatest.
  # Cycles of saturation and drying add a fifth to creep.
  wetted:
    is: site == "groundwater"
    default: "true"
    assumption:
      uk: Не задано ні environment, ні exposure; прийнято поперемінне водонасичення й висушування.
      ru: Не заданы ни environment, ни exposure; принято попеременное водонасыщение и высушивание.
      en: Neither environment nor exposure is given; cycles of saturation and drying are assumed.
  phi_creep: 3 if air_humidity <= 40 else 2.4 if wetted else 2
  nu_long: 0.1 if air_humidity < 40 else 0.125 if wetted else 0.15

  # Without cracks, 4.24. Camber grows by the least amount that the clause allows; cracks from transfer add 15 %.
  B_0: {is: 0.85 * E_b * I_red(E_b), unit: kNm2, evidence: recalled}
  kappa_0: {is: (1.15 if lambda_p > 0 else 1) * (M_n - N_n * y_shift) / B_0, unit: 1/km}
  kappa_p: {is: P * (e_p - y_shift) * (2 if e_p > y_shift else phi_creep) / B_0 if P > 0 else 0, unit: 1/km}
  kappa_0_long: {is: phi_creep * kappa_0(sustained=true) - kappa_p, unit: 1/km}
  kappa_0_total: {is: kappa_0 - kappa_0(sustained=true) + kappa_0_long, unit: 1/km}

  # With cracks, 4.27 to 4.30.
  phi_ls: 1.1 if eta_ser == 1 else 1
  phi_m: min(R_bt_ser * W_pl / max(M_r - M_rp, 1), 1)
  psi_s: >-
    min(1.25 - phi_ls * phi_m
    - ((1 - phi_m ** 2) / ((3.5 - 1.8 * phi_m) * max(e_s_tot / h_0, 1.2 / phi_ls)) if N_tot != 0 else 0), 1)
  A_b_web: {is: (phi_f_ser + xi_ser) * b_e * h_0, unit: mm2}
  A_b_ser:
    is: min(A_b_web(b_e=b_fe), A_b_web(xi_ser=h_fe / h_0)) if in_flange_ser else A_b_web
    unit: mm2
  kappa_arm:
    is: >-
      max(M_s / (h_0 * z_ser) * (psi_s / (E_s_t * A_sl) + 0.9 / (A_b_ser * nu_ser * E_b))
      - N_tot / h_0 * psi_s / (E_s_t * A_sl), 0) if M_s > 0 else 0
    unit: 1/km
  kappa_el:
    is: cracked_curvature(N_n, My_n, Mz_n, E_b * nu_ser / 0.9)
    unit: 1/km
    assumption:
      uk: Формула кривизни не охоплює цей переріз або наскрізні тріщини; кривизну знайдено з пружного розрахунку без роботи розтягнутого бетону.
      ru: Формула кривизны не охватывает это сечение или сквозные трещины; кривизна найдена упругим расчётом без работы растянутого бетона.
      en: The curvature formula does not cover this shape or through cracks, so the elastic cracked section is used, with no concrete in tension.
  kappa_crc: {is: kappa_arm if tabulated and A_sl > 0 and not through else kappa_el, unit: 1/km}
  kappa_1: {is: kappa_crc, unit: 1/km}
  kappa_2: {is: kappa_crc(sustained=true), unit: 1/km}
  kappa_3: {is: "kappa_crc(sustained=true, nu_ser=nu_long, phi_ls=0.8)", unit: 1/km}
  # Just past cracking the formula can give less than the whole section does.
  kappa_long: {is: "max(kappa_3, kappa_0_long) if cracked else kappa_0_long", unit: 1/km}
  kappa_total: {is: "max(kappa_1 - kappa_2 + kappa_3, kappa_0_total) if cracked else kappa_0_total", unit: 1/km}
  kappa: {is: kappa_total, unit: 1/km}

  # 4.31 lets the curvature of a plain span follow its moment diagram.
  plain_span: >-
    given(loading) and support in ("simple", "cantilever") and not diagram_given and not has_zones and P == 0 and N == 0
  rho_m: >-
    (1 / 4 if loading == "uniform" else 1 / 3 if loading == "point" else 1 / 2) if support == "cantilever"
    else 5 / 48 if loading == "uniform" else 1 / 12 if loading == "point" else 1 / 8
  f_m: {is: "rho_m * length ** 2 * max(kappa, 0) if plain_span else deflection_from(kappa)", unit: mm}
  # Shear strain of a stocky member, in the design guide's short form of 4.32.
  f_q: {is: "(1.5 if cracked else 0.5) * h ** 2 * max(kappa, 0)", unit: mm, evidence: recalled}
  # A flat mesh in a thin slab may lie 7 mm out of place.
  k_thin: {is: "min((h_0 / max(h_0 - 7, 1)) ** 3, 1.5)", evidence: recalled}
  f_total:
    is: >-
      (f_m + (f_q if length < 10 * h else 0)) * (k_thin if solid_slab and h < 250 and P == 0 and cracked else 1)
    unit: mm
  l_span: {is: 2 * length if support == "cantilever" else length, unit: mm}
  # Each row of a plain span stands alone, since a smaller moment may have the larger long-term part.
  bends_down: >-
    face == ("top" if support == "cantilever" else "bottom") and (peak_row or plain_span and M_side_long > 0)

  # The analysis of a plate with a plan reads these five. The share is of the stiffness, in a linear analysis.
  plate_modulus: {is: E_b, unit: MPa}
  plate_uncracked_share: {is: "0.85", evidence: recalled}
  plate_creep: phi_creep - 1
  plate_lasting_only: "true"
  plate_sag_limit:
    is: deflection_high_room(l_plate_seen) if l_plate_seen > 6000 and plate_high_room else deflection_low_room(l_plate_seen)
    unit: mm
