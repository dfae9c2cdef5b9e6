let:
  # A face is examined in the plane that bends the section more, and in both where they are alike.
  g_side: abs(M_k) * h_side / I_c
  g_cross: abs(M_k_cross) * b_side / (I_z if direction == "z" else I_y)
  examined: g_side >= 0.5 * g_cross and (direction == "z" or M_k != 0 or N_k > 0 and kind != "slab")
  oblique: g_cross > 0.1 * g_side
  plane_bending: symmetric and direction == "z" and M_k_cross == 0

  # A crack that one row opens is there for all the others.
  opens: sigma_ct > f_ct_ser and (sigma_face > 0 or M_k > 0 and not plane_bending)
  opened: opens(whole_row=true) or opens(whole_row=false)
  face_cracked: >-
    any(opened and face == "bottom") if face == "bottom" else any(opened and face == "top") if face == "top"
    else any(opened and face == "left") if face == "left" else any(opened and face == "right")
  crack_open: face_cracked and (x_cr < h_side or oblique and M_k > 0)

  bar_surface:
    is: >-
      "strand" if steel_class in ("K1400", "K1500")
      else "indented" if steel_class in ("Vr1200", "Vr1300", "Vr1400", "Vr1500")
      else "plain" if steel_class in ("A240C", "") else "ribbed"
  bond_method:
    is: prestress_method
    default: '"post_tensioned"'
    assumption:
      uk: Спосіб натягу не задано (prestressing.method); прийнято гірше зчеплення, як в ін’єктованому каналі.
      ru: Способ натяжения не задан (prestressing.method); принято худшее сцепление, как в инъецированном канале.
      en: No prestressing.method is given; the poorer bond of a grouted duct is taken.
  # DSTU (5.5)
  xi_p: bond_ratio(bar_surface, bond_method) if is_tendon else 1
  dia_passive: {is: "largest(dia if tension_bar and not is_tendon else 0)", unit: mm}
  dia_p: {is: 1.6 * sqrt(A_bar) if bar_surface == "strand" else dia, unit: mm}
  xi_1: sqrt(min(xi_p * dia_passive / dia_p, 1) if dia_passive > 0 else xi_p)

  # Crack width, DSTU (5.8) to (5.14). Stresses are those added since the concrete beside the steel was unstressed.
  sigma_s:
    is: >-
      max(sigma_chord if plane_bending and shape not in ("circle", "ring") else cracked_steel_stress(N_k, My_k, Mz_k, E_ser), 0)
    unit: MPa
  kappa_k: {is: "cracked_curvature(N_k, My_k, Mz_k, E_ser)", unit: 1/km}
  eps_1: {is: "sigma_chord / E_s + kappa_k * (h_side - d)", unit: permil}
  eps_2: {is: eps_1 - kappa_k * h_side, unit: permil}
  h_c_ef:
    is: min(2.5 * (h_side - d), (h_side - x_cr) / 3 if x_cr > 0 and kind != "tie" and not oblique else h_side / 2)
    unit: mm
  A_c_eff: {is: A_c - A_within(h_side - h_c_ef), unit: mm2}
  A_s_eff: {is: "total(A_bar * (xi_1 ** 2 if is_tendon else 1) if tension_bar else 0) if P > 0 else A_sl", unit: mm2}
  rho_p_eff: {is: A_s_eff / A_c_eff, unit: "%"}
  alpha_e: E_s_t / E_ser
  k_t: "0.4"
  # With no bars at the face, nothing lessens its strain.
  Delta_eps:
    is: >-
      max(sigma_s - k_t * f_ct_eff * (1 + alpha_e * rho_p_eff) / rho_p_eff, 0.6 * sigma_s) / E_s_t if A_sl > 0
      else max(eps_1, sigma_s / E_s)
    unit: permil
  k_1_unknown:
    is: "1.6"
    assumption:
      uk: Клас арматури не задано (base); її поверхню прийнято гладкою.
      ru: Класс арматуры не задан (base); её поверхность принята гладкой.
      en: The steel has no base class; its surface is taken as plain.
  k_1: largest((k_1_unknown if steel_class == "" else 0.8 if bar_surface == "ribbed" else 1.6) if tension_bar else 0.8)
  # A section that cannot carry the row has infinite strains.
  k_2: 0.5 if x_cr > 0 or eps_1 > 1 else (eps_1 + eps_2) / (2 * max(eps_1, eps_2))
  s_r_near: {is: 3.4 * c_t + 0.425 * k_1 * k_2 * dia_t / rho_p_eff, unit: mm}
  s_r_far: {is: 1.3 * (h_side - x_cr), unit: mm}
  s_r_max:
    is: >-
      s_r_far if A_sl == 0 else s_r_near if s_t <= 5 * (c_t + dia_t / 2)
      else max(s_r_far, s_r_near) if oblique else s_r_far
    unit: mm
  w_k: {is: s_r_max * Delta_eps if crack_open else 0, unit: mm}

  w_prestressed: {is: "0.2", unit: mm, evidence: recalled}
  w_max: {is: w_prestressed if P > 0 else crack_width(exposure), unit: mm}

provisos:
  steel_not_yielding:
    that: not crack_open or steel_elastic
    otherwise:
      uk: Арматура тече, тому формула ширини тріщин незастосовна.
      ru: Арматура течёт, поэтому формула ширины трещин неприменима.
      en: The steel yields, so the formula for crack width does not hold.
