# Plates, per unit width, with the names of the shared plate definitions.
let:
  gamma_c_p: 1 if final("strength") else (0.9 if lasting else 1) * (0.9 if plain_plate else 1) * gamma_b3
  R_bt_p: {is: f_ctd if final("design_tensile_strength") or not lasting else 0.9 * f_ctd, unit: MPa}
  # Struts at 0.6·R_b carry the 0.3·R_b of in-plane shear that 8.1.32 allows.
  nu_p: {is: "0.6", evidence: secondary}
  E_p: {is: E_b, unit: MPa}
  E_cr_p: {is: E_b_red, unit: MPa}
  w_ult_p: {is: a_short_ult, unit: mm}
  # 8.2.11 and 8.2.13: 1.3·R_bt,ser at a face, or R_bt,ser over the whole depth.
  sigma_mean: {is: ((n_xd + n_yd) / 2 + sqrt((n_xd - n_yd) ** 2 / 4 + n_xyd ** 2)) / h, unit: MPa}
  f_crc_p: {is: R_bt_ser if sigma_mean > R_bt_ser else 1.3 * R_bt_ser, unit: MPa}
  # A wholly long-term row is worse with γ_b1 = 0.9, unless it is the bars in compression that govern.
  load_examined: >-
    lasting or pressed_any or n_x != n_x_long or n_y != n_y_long or n_xy != n_xy_long
    or m_x != m_x_long or m_y != m_y_long or m_xy != m_xy_long
  # Accidental eccentricity, 8.1.7, either way and in both directions at once; and the magnifier, 8.1.15.
  bow: "1"
  e_ap: {is: "max(length / 600, h / 30, 10) if given(length) else max(h / 30, 10)", unit: mm}
  m_1p: {is: "m_0 + bow * n_c * e_ap if determinate else bow * n_c * e_ap if abs(m_0) <= n_c * e_ap else m_0", unit: kNm/m}
  e_0w: {is: "abs(m_0) / n_c + e_ap if determinate else max(abs(m_0) / n_c, e_ap)", unit: mm}
  y_sp: {is: "max(plate_d(way, 1), plate_d(way, -1)) - h / 2 if plate_area(way, 0) > 0 else h / 2", unit: mm}
  phi_Lp: min(1 + (abs(m_0(lasting=true)) + max(n_c(lasting=true), 0) * y_sp) / (abs(m_0) + n_c * y_sp), 2) if y_sp > 0 else 2
  i_s_face: plate_area(way, at_face) * (plate_d(way, at_face) - h / 2) ** 2
  D_p:
    is: >-
      0.15 / (phi_Lp * (0.3 + min(max(e_0w / h, 0.15), 1.5))) * E_b * h ** 3 / 12
      + (0 if plain_plate else 0.7 * E_s * (i_s_face(at_face=1) + i_s_face(at_face=-1)))
  n_cr: {is: pi ** 2 * D_p / l_0p ** 2, unit: kN/m}
  slender_p: pressed and buckling_known and l_0p * sqrt(12) / h > 14
  stable_p: not slender_p or n_c < n_cr
  eta_p: 1 / (1 - n_c / n_cr) if slender_p and stable_p else 1
  m_Ed_p: {is: eta_p * m_1p if pressed else m_0, unit: kNm/m}
  m_x_Ed: {is: m_Ed_p(way="x"), unit: kNm/m}
  m_y_Ed: {is: m_Ed_p(way="y"), unit: kNm/m}
  # Crack width, 8.2.15 to 8.2.18, across the crack. 8.1.59 allows twist to be left out; here it counts.
  n_n: {is: n_xd * cos2_n + n_yd * (1 - cos2_n) + n_xyd * sin(2 * theta_n), unit: kN/m}
  sigma_pn: {is: "max(-n_n, 0) / h", unit: MPa}
  psi_p: 1 - 0.8 * min(max(f_crc_p - sigma_pn, 0) / max(sigma_fp - sigma_pn, 0.001), 1)
  y_tp: {is: "min(max(h / 2 * f_crc_p / (f_crc_p + sigma_pn), 2 * (h - d_n)), h / 2)", unit: mm}
  dia_n: {is: 'weight_x * plate_dia("x", at_face) + (1 - weight_x) * plate_dia("y", at_face)', unit: mm}
  l_sp: {is: "min(max(0.5 * y_tp / a_n * dia_n, 10 * dia_n, 100), 40 * dia_n, 400)", unit: mm}
  phi_2p: phi_2_plain if plain_way(way="x") and weight_x > 0.01 or plain_way(way="y") and weight_x < 0.99 else 0.5
  a_crc_p: {is: phi_2p * (1.2 if n_n > 0.001 else 1) * psi_p * eps_n * l_sp, unit: mm}
  a_crc3_p: {is: a_crc_p(lasting=true), unit: mm}
