# Plates, per unit width, with the names of the shared plate definitions.
let:
  # Plain concrete, EN 1992-1-1 12.3.1; the DSTU's own clauses were not found.
  alpha_cc_pl: {is: "0.8", evidence: recalled}
  gamma_c_p: alpha_cc_pl if plain_plate and not final("strength") else 1
  # EN 1992-1-1 6.5.2 gives cracked struts the same ν as shear does.
  nu_p: {is: 0.6 * (1 - f_ck_ser / 250), evidence: secondary}
  E_p: {is: E_ser, unit: MPa}
  E_cr_p: {is: E_ser, unit: MPa}
  f_crc_p: {is: f_ct_ser, unit: MPa}
  w_ult_p: {is: w_short_limit if given(w_short_limit) else crack_width(exposure), unit: mm}
  # The imperfection acts either way, and in both directions at once.
  bow: "1"
  e_ip: {is: "min(max(2 / sqrt(length / 1000), 2 / 3), 1) / 200 * l_0p / 2", unit: mm}
  e_0w: {is: "max(e_ip, length / 600, h / 30, 10) if buckling_known else max(h / 30, 10)", unit: mm, evidence: recalled}
  m_1p: {is: m_0 + bow * n_c * e_0w, unit: kNm/m}
  # (6.7) and (6.8), with C = 0.7 for a constant moment.
  phi_p:
    is: creep
    default: "8"
    assumption:
      uk: "Коефіцієнт повзучості не задано (creep); прогин обчислено за найбільшого можливого, 8, а межу гнучкості з A = 0,7."
      ru: "Коэффициент ползучести не задан (creep); прогиб вычислен при наибольшем возможном, 8, а предел гибкости при A = 0,7."
      en: "No creep coefficient is given (creep); the deflection takes the largest possible, 8, and the slenderness limit A = 0.7."
  m_1p_long: {is: "abs(m_0(lasting=true)) + max(n_c(lasting=true), 0) * e_0w", unit: kNm/m}
  phi_ef_p: phi_p * min(m_1p_long / (abs(m_0) + n_c * e_0w), 1)
  n_rel: n_c / (h * f_cd)
  omega_p: plate_force(way, 0) / (h * f_cd)
  lambda_p: l_0p * sqrt(12) / h
  lambda_lim_p: 20 * (1 / (1 + 0.2 * phi_ef_p) if given(creep) else 0.7) * sqrt(1 + 2 * omega_p) * 0.7 / sqrt(n_rel)
  # Nominal curvature, EN 1992-1-1 5.8.8, with c = 8 for a constant moment.
  K_r: min(max((1 + omega_p - n_rel) / (0.6 + omega_p), 0), 1)
  K_phi: max(1 + (0.35 + f_ck_ser / 200 - lambda_p / 150) * phi_ef_p, 1)
  d_p: {is: "max((plate_d(way, 1) + plate_d(way, -1)) / 2, h / 2)", unit: mm}
  eps_yd_p: {is: "plate_force(way, 0) / plate_area(way, 0) / E_s", unit: permil}
  e_2p: {is: K_r * K_phi * eps_yd_p / (0.45 * d_p) * l_0p ** 2 / 8, unit: mm, evidence: recalled}
  # With no bars along the force, EN 1992-1-1 12.6.5.2: the eccentricity at which the section carries Φ·h·f_cd.
  Phi_p: {is: "1.14 * (1 - 2 * abs(m_1p) / n_c / h) - 0.02 * l_0p / h", evidence: recalled}
  e_2_plain: {is: "max((1 - Phi_p) * h / 2 - abs(m_1p) / n_c, 0)", unit: mm}
  e_second: {is: "e_2_plain if plate_area(way, 0) == 0 else e_2p if lambda_p > lambda_lim_p else 0", unit: mm}
  m_Ed_p: {is: "(m_1p + (1 if m_1p >= 0 else -1) * n_c * e_second if buckling_known else m_1p) if pressed else m_0", unit: kNm/m}
  m_x_Ed: {is: m_Ed_p(way="x"), unit: kNm/m}
  m_y_Ed: {is: m_Ed_p(way="y"), unit: kNm/m}
  # Crack width, (5.8) to (5.15), across the crack.
  eps_face: {is: "plate_strain(at_face, h, theta_n, lasting, E_cr_p)", unit: permil}
  eps_far: {is: "plate_strain(at_face, 0, theta_n, lasting, E_cr_p)", unit: permil}
  h_t: {is: "h * max(eps_face, 1e-12) / max(eps_face - eps_far, 1e-12) if eps_far < 0 else h", unit: mm}
  h_ef_p: {is: "min(2.5 * (h - d_n), h_t / 3 if eps_far < 0 else h / 2)", unit: mm}
  rho_n: {is: a_n / h_ef_p, unit: "%"}
  sigma_n: {is: E_s * eps_n, unit: MPa}
  Delta_eps_p: {is: "max(sigma_n - k_t * f_ct_eff * (1 + E_s / E_ser * rho_n) / rho_n, 0.6 * sigma_n) / E_s", unit: permil}
  k_2p: 0.5 if eps_far <= 0 else (eps_face + eps_far) / (2 * max(eps_face, eps_far))
  c_way: {is: "plate_cover(way, at_face)", unit: mm}
  dia_way: {is: "plate_dia(way, at_face)", unit: mm}
  s_r_way:
    is: >-
      3.4 * c_way + 0.425 * (1.6 if plain_way else 0.8) * k_2p * dia_way * h_ef_p / a_way
      if a_way > 0 and plate_spacing(way, at_face) <= 5 * (c_way + dia_way / 2) else 1.3 * h_t
    unit: mm
  s_r_x: {is: s_r_way(way="x"), unit: mm}
  s_r_y: {is: s_r_way(way="y"), unit: mm}
  s_r_p:
    is: >-
      s_r_x if abs(theta_n) <= pi / 12 else s_r_y if abs(theta_n) >= 5 * pi / 12
      else 1 / (cos(theta_n) / s_r_x + abs(sin(theta_n)) / s_r_y)
    unit: mm
  w_p: {is: s_r_p * Delta_eps_p if plate_cracks and eps_n > 0 else 0, unit: mm}
