# The section in service. Calling a definition with sustained=true works it out for the long-term part of the row.
let:
  # A slight sideways moment is counted in the upright plane, through sigma_cross and the stress of the worst bar.
  examined: >-
    shape != "slab" and ((M_side >= 0 or M_side_long > 0 or N != 0 or N_long != 0 or P > 0) if upright
    else max(M_side, M_side_long) > 0 and max(M_side, M_side_long) > 0.25 * R_bt_ser * I_c / y_c)
  skew: (Mz_d if upright else My_d) != 0 or not symmetric

  # Formation, 8.2.11 to 8.2.13. The code's 1.3 is for rectangles and compressed flanges; other shapes stay elastic.
  P_k: {is: P, unit: kN}
  W_red: {is: I_red(E_b) / y_red(E_b), unit: mm3}
  gamma_pl: 1.3 if shape == "rectangle" or shape == "tee" and face == "bottom" else 1
  W_pl: {is: gamma_pl * W_red, unit: mm3}
  e_x: {is: W_red / A_red(E_b), unit: mm}
  # The rows' moments are about the gross centroid.
  y_shift: {is: y_c - y_red(E_b), unit: mm}
  M_red: {is: M_d - (N_d - P) * y_shift - P * e_p, unit: kNm}
  # What bending in the other plane adds at a corner.
  sigma_cross:
    is: >-
      max(uncracked_tension(N_d, My_d, Mz_d, E_b) - (N_d - P) / A_red(E_b)
      - max(M_red / W_red, -M_red * (h_side - y_red(E_b)) / I_red(E_b)), 0) if skew else 0
    unit: MPa
  M_N: {is: N_d * (e_x - y_shift), unit: kNm, evidence: recalled}
  M_P: {is: P_k * (e_p - y_shift + e_x), unit: kNm}
  M_crc: {is: R_bt_ser * W_pl + (M_P if P > 0 else 0) - (M_N if N_d != 0 else 0) - (sigma_cross * W_red if skew else 0), unit: kNm}
  N_crc: {is: R_bt_ser * A_red(E_b) + P_k, unit: kN, evidence: recalled}
  cracks: M_d > M_crc or N_d > 0 and N_d > N_crc
  cracked: cracks(sustained=false) or cracks(sustained=true)

  # Stress in the cracked section, 8.2.16.
  E_b_red: {is: R_b_ser / 0.0015, unit: MPa}
  sigma_s:
    is: >-
      max(cracked_steel_stress(N_d, My_d, Mz_d, E_b_red) if skew or shape in ("circle", "ring")
      else cracked_chord_stress(N_d, My_d, Mz_d, E_b_red), 0)
    unit: MPa
  R_s_ser:
    is: f_yk_bar
    unit: MPa
    default: f_yd_bar
    assumption:
      uk: Нормативний опір арматури не задано (characteristic_strength); прийнято розрахунковий.
      ru: Нормативное сопротивление арматуры не задано (characteristic_strength); принято расчётное.
      en: The steel has no characteristic_strength; its design strength stands in for it.

  # 8.2.18. Without compression the stress grows with the load, so its ratio is that of the loads.
  M_at_crc: {is: 'M_crc if face in ("bottom", "left") else -M_crc', unit: kNm}
  sigma_s_crc:
    is: max(cracked_chord_stress(N_d, M_at_crc if upright else 0, 0 if upright else M_at_crc, E_b_red), 0)
    unit: MPa
  k_load: R_bt_ser * W_pl / max(M_d + R_bt_ser * W_pl - M_crc, 1)
  k_crc: >-
    M_crc / max(M_d, 1) if N_d == 0 and P == 0 and not skew
    else (min(k_load, N_crc / N_d) if N_d > 0 else k_load) if N_d >= 0 and P == 0
    else sigma_s_crc / max(sigma_s, 0.001) if M_crc > 0 and A_sl > 0 and sigma_s_crc < 1e6 else 0
  psi_s: 1 - 0.8 * min(k_crc, 1)

  # Crack spacing, 8.2.17, from the depth that is in tension as the section cracks.
  sigma_bt: {is: 1.3 * R_bt_ser, unit: MPa}
  y_t: {is: "min(max(y_red(E_b) * sigma_bt / max(sigma_bt + (P - N_d) / A_red(E_b), 0.001), 2 * (h_side - h_0)), h_side / 2)", unit: mm}
  A_bt: {is: A_c - A_within(h_side - y_t), unit: mm2}
  l_s: {is: "min(max(0.5 * A_bt / A_sl * dia_t, 10 * dia_t, 100), 40 * dia_t, 400)", unit: mm}
  phi_2_plain: {is: "0.8", evidence: recalled}
  plain_unstated:
    is: f_yd_bar < 300
    assumption:
      uk: Клас арматури не задано (base); гладкою вважається арматура з опором менше 300 МПа.
      ru: Класс арматуры не задан (base); гладкой считается арматура с сопротивлением менее 300 МПа.
      en: The steel has no base class; it counts as plain if it is weaker than 300 MPa.
  is_plain: steel_class == "A240" or steel_class == "" and plain_unstated
  phi_2: phi_2_plain if largest(1 if tension_bar and is_plain else 0) == 1 else 0.5
  phi_3: 1.2 if N_d > P else 1
  # The width under short-term action, φ_1 = 1.
  a_crc: {is: phi_2 * phi_3 * psi_s * sigma_s / E_s_t * l_s, unit: mm}
  a_crc3: {is: a_crc(sustained=true), unit: mm}
  a_crc1: {is: 1.4 * a_crc3, unit: mm}

  # Limits, 8.2.6. The larger group is the more sensitive to corrosion. A project's own limits can only tighten them.
  strong_group:
    is: 3 if steel_class in ("Bp1500", "Bp1600") or is_strand and dia < 12 or steel_class == "" and f_yd_bar > 1170 else 2
    evidence: recalled
  steel_group: >-
    largest(1 if steel_class in ("A240", "A400", "A500", "A600", "B500", "Bp500") or steel_class == "" and f_yd_bar <= 520
    else strong_group)
  a_long_code: {is: 'min(0.3 if steel_group == 1 else 0.2 if steel_group == 2 else 0.1, 0.3 if retains == "none" else 0.2)', unit: mm}
  a_long_ult: {is: "min(a_long_code, w_long_limit) if given(w_long_limit) else a_long_code", unit: mm}
  a_short_ult: {is: "min(a_long_code + 0.1, w_short_limit) if given(w_short_limit) else a_long_code + 0.1", unit: mm}

provisos:
  no_profile_in_service:
    that: not has_profile
    otherwise:
      uk: Методу для експлуатаційної стадії перерізу з жорсткою арматурою немає.
      ru: Метода для эксплуатационной стадии сечения с жёсткой арматурой нет.
      en: There is no method for the service state of a section with an encased profile.
  bars_at_the_crack:
    that: not cracked or A_sl > 0
    otherwise:
      uk: Грань тріскається, а арматури біля неї немає, тож ширину тріщини не визначено.
      ru: Грань трещит, а арматуры у неё нет, поэтому ширина трещины не определена.
      en: The face cracks and has no bars, so the crack has no width to compute.
  steel_not_yielding:
    that: not cracked or largest(cracked_bar_stress(N, My, Mz, E_b_red) / R_s_ser) <= 1
    otherwise:
      uk: Арматура тече, тому формула незастосовна.
      ru: Арматура течёт, поэтому формула неприменима.
      en: The steel yields, so the formula does not hold.
