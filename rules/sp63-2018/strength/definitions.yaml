let:
  N_c: {is: -N_d, unit: kN}
  # The 0.05 is normcheck's own threshold for a beam's incidental axial force, not a clause.
  compressed: N_d < 0 and (kind not in ("beam", "slab") or N_c >= 0.05 * f_cd * A_c)
  reinforced: shape != "slab" and A_s > 0

  # The deformation model, with the prestress at whichever end of its tolerance is worse, 9.2.6.
  M_y: {is: My_d, unit: kNm}
  M_z: {is: Mz_d, unit: kNm}
  gamma_sp: "1"
  u_sp: section_utilisation(N_d, M_y, M_z, gamma_b, "long" if sustained else "", gamma_sp)
  u_section: max(u_sp(gamma_sp=gamma_sp_low), u_sp(gamma_sp=gamma_sp_high)) if P > 0 else u_sp

  # Limit forces need bars at the faces and a row that bends in a plane of symmetry, 8.1.1.
  # A tenth of the steel may lie between the faces, where they ignore it; that share is normcheck's own.
  at_faces_y: total(A_bar if abs(z_bar) < h / 6 else 0) <= 0.1 * A_s and smallest(z_bar) < 0 < largest(z_bar)
  at_faces_z: total(A_bar if abs(y_bar) < b / 6 else 0) <= 0.1 * A_s
  in_plane: shape in ("rectangle", "tee", "i", "hollow_core") and A_s > 0 and Mz_d == 0 and symmetric
  limit_bending: in_plane and N_d == 0 and My_d != 0
  limit_tension: in_plane and N_d > 0 and at_faces_y
  limit_compression: in_plane and N_d < 0 and shape == "rectangle" and at_faces_y and at_faces_z
  limit_circle: shape == "circle" and N_d <= 0 and P == 0 and even_ring and bar_count >= 7 and (N_d < 0 or My_d != 0 or Mz_d != 0)
  limit_chosen: given(method) and method == "limit_forces"
  # The deformation model takes the outline as given, so a flange that is too wide is left to limit forces.
  flange_too_wide: h_f > 0 and given(length) and c_f > c_f_u
  by_limit_forces: >-
    (limit_chosen or flange_too_wide) and (limit_bending or limit_tension or limit_compression or limit_circle)

  # Limiting depth of the compression zone, 8.1.6 and 9.2.8.
  sigma_sp_low: gamma_sp_low * sigma_sp_bar if is_tendon else 0
  eps_s_el:
    is: largest(max(f_yd_bar + (400 if no_plateau else 0) - sigma_sp_low, 0) / E_s_bar if tension_bar else 0)
    unit: permil
  xi_R: (0.8 if B_class <= 60 else 0.7) / (1 + eps_s_el / eps_cu)

  # The steel. With mixed classes, the depth is to the nearer of the centroids of area and of force.
  N_s: {is: total(f_yd_bar * A_bar if tension_bar else 0), unit: kN}
  N_sp: {is: total(f_yd_bar * A_bar if tension_bar and is_tendon and no_plateau else 0) if P > 0 else 0, unit: kN}
  M_s_face: {is: total(f_yd_bar * A_bar * depth_bar if tension_bar else 0), unit: kNm}
  h_01: {is: "h_0 if N_s == 0 or h_0 * N_s <= M_s_face else M_s_face / N_s", unit: mm}
  R_sc: f_ycd_long_bar if sustained else f_ycd_bar
  sigma_sc: min(R_sc, (500 if sustained else 400) - gamma_sp_high * sigma_sp_bar) if is_tendon else R_sc
  N_sc: {is: total(sigma_sc * A_bar if compression_bar else 0), unit: kN}
  z_s: {is: h_01 - a_sc, unit: mm}

  # The flange that counts, 8.1.11. A round void counts as a square of 0.9 of its diameter.
  free_flange:
    is: flange == "cantilever"
    default: "true"
    assumption:
      uk: Вид полиці не задано (flange); її звиси прийнято консольними.
      ru: Вид полки не задан (flange); её свесы приняты консольными.
      en: The kind of flange is not given (flange); its overhangs are taken as free.
  c_f: {is: (b_f - b_w) / 2, unit: mm}
  c_f_ribbed: {is: 6 * h_f if h_f < 0.1 * h and flange == "ribbed" else c_f, unit: mm, evidence: recalled}
  c_f_u:
    is: min(length / 6, (6 * h_f if h_f >= 0.1 * h else 3 * h_f if h_f >= 0.05 * h else 0) if free_flange else c_f_ribbed)
    unit: mm
  void_side: {is: 0.9 * d_void, unit: mm, evidence: recalled}
  b_1: {is: b - n_voids * void_side if shape == "hollow_core" else b_w, unit: mm}
  h_f1: {is: t_shell + (d_void - void_side) / 2 if shape == "hollow_core" else h_f, unit: mm}
  b_f1: {is: 'b if shape == "hollow_core" else b_w + 2 * min(c_f, c_f_u) if h_f > 0 else b_w', unit: mm}
  A_ov: {is: (b_f1 - b_1) * h_f1, unit: mm2}
  in_flange: A_ov > 0 and x <= h_f1
  A_b: {is: b_f1 * x if in_flange else b_1 * x + A_ov, unit: mm2}
  S_b: {is: b_f1 * x * (h_01 - x / 2) if in_flange else b_1 * x * (h_01 - x / 2) + A_ov * (h_01 - h_f1 / 2), unit: mm3}

  # A safe bound for a flange that is too wide: the whole section squeezed sideways until its flange counts in full.
  u_narrowed: u_section(gamma_b=gamma_b * b_f1 / b_f, M_z=Mz_d * b_f / b_f1)
  # Equilibrium at the design strengths, and then with tendons at up to 1.1·R_s in a shallow zone, 9.2.7.
  N_b: {is: N_s - N_sc - N_d, unit: kN}
  x_1: {is: N_b / (R_b * b_f1) if A_ov > 0 and N_b <= R_b * b_f1 * h_f1 else (N_b / R_b - A_ov) / b_1, unit: mm}
  x_R: {is: xi_R * h_01, unit: mm}
  xi: x_1 / h_01
  N_s3: {is: "N_sp * min(0.25 * (1 - x / x_R), 0.1)", unit: kN, evidence: recalled}
  x_capped: {is: x_R, unit: mm, evidence: recalled}
  no_block: N_b + 0.1 * N_sp <= 0
  x: {is: "x_capped if x_1 > x_R else 0 if no_block else x_1 if N_sp == 0 else root(N_b + N_s3 - R_b * A_b, 0, x_R)", unit: mm}
  M_b: {is: R_b * S_b + N_sc * z_s, unit: kNm}
  # With no concrete left in compression, moments are taken about the compression steel, 8.1.13.
  M_steel: {is: (N_s + 0.1 * N_sp) * z_s, unit: kNm, evidence: recalled}
  M_1: {is: M_steel if no_block else M_b, unit: kNm}
  M_bend: {is: "0 if N_s == 0 else max(M_1, M_1(N_sc=0)) if N_sc > 0 and x < 2 * a_sc else M_1", unit: kNm}
  y_s: {is: y_c - h_side + h_01, unit: mm}

  # Accidental eccentricity, 8.1.7, and the magnifier, 8.1.15, in the plane `axis`.
  axis: '"y" if upright else "z"'
  h_p: {is: h if axis == "y" else b, unit: mm}
  l_0: {is: l_0_y if axis == "y" else l_0_z, unit: mm}
  i_p: {is: i_y if axis == "y" else i_z, unit: mm}
  I_sp: {is: 0 if A_s == 0 else I_sy if axis == "y" else I_sz, unit: mm4}
  y_p:
    is: h_p / 2 if A_s == 0 else r_s if even_ring else largest(abs(z_bar)) if axis == "y" else largest(abs(y_bar))
    unit: mm
  M_p: {is: abs(My_d) if axis == "y" else abs(Mz_d), unit: kNm}
  M_pl: {is: abs(My_long) if axis == "y" else abs(Mz_long), unit: kNm}
  determinate:
    is: support in ("simple", "cantilever")
    default: "true"
    assumption:
      uk: Схему обпирання не задано (support); випадковий ексцентриситет додано до розрахункового, як у статично визначуваному елементі.
      ru: Схема опирания не задана (support); случайный эксцентриситет прибавлен к расчётному, как в статически определимом элементе.
      en: No support is given (support); the accidental eccentricity is added to the computed one, as in a determinate member.
  e_a: {is: "0 if not compressed else max(length / 600, h_p / 30, 10) if given(length) else max(h_p / 30, 10)", unit: mm}
  e_0_sum: {is: M_p / N_c + e_a, unit: mm, evidence: recalled}
  e_0: {is: "e_0_sum if e_a > 0 and determinate else max(M_p / N_c, e_a)", unit: mm}
  slender: compressed and lengths_known and l_0 / i_p > 14
  phi_L: min(1 + (M_pl + max(-N_long, 0) * y_p) / (M_p + N_c * y_p), 2) if y_p > 0 else 2
  delta_e: min(max(e_0 / h_p, 0.15), 1.5)
  k_b: 0.15 / (phi_L * (0.3 + delta_e))
  D: {is: k_b * E_b * A_c * i_p ** 2 + (0.7 * E_s * I_sp if A_s > 0 else 0), unit: kNm2}
  N_cr: {is: pi ** 2 * D / l_0 ** 2, unit: kN}
  stable: not slender or N_c < N_cr
  eta: 1 / (1 - N_c / N_cr) if slender else 1
  # Where the two planes are taken together.
  stable_both_ways: stable(axis="y") and stable(axis="z")
  N_cr_least: {is: 'N_cr(axis="z") if stable(axis="y") else N_cr(axis="y")', unit: kN}

provisos:
  whole_flange_works:
    that: h_f == 0 or My == 0 or c_f <= c_f_u or not compressed and u_narrowed <= 1
    otherwise:
      uk: Полиця ширша, ніж дозволяє враховувати п. 8.1.11; задайте в bf її розрахункову ширину.
      ru: Полка шире, чем позволяет учитывать п. 8.1.11; задайте в bf её расчётную ширину.
      en: The flange is wider than 8.1.11 lets it count; give its effective width as bf.
  # `holds` is the rule's own.
  enough_without_extras:
    that: not (has_profile or N_d < 0 and (has_meshes or has_spiral)) or holds
    otherwise:
      uk: Без жорсткої чи непрямої арматури переріз не сприймає зусиль, а правил для неї в цьому наборі немає.
      ru: Без жёсткой или косвенной арматуры сечение не воспринимает усилий, а правил для неё в этом наборе нет.
      en: Without its profile or confining steel the section does not carry the forces, and this pack has no rule that counts them.
