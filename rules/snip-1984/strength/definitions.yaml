let:
  N_c: {is: -N, unit: kN}

  # Which method decides. Limit forces need bars at the faces and a row that bends in a plane of symmetry.
  # A tenth of the steel may lie between the faces, where they ignore it; that share is normcheck's own.
  at_faces_y: total(A_bar if abs(z_bar) < h / 6 else 0) <= 0.1 * A_s
  at_faces_z: total(A_bar if abs(y_bar) < b / 6 else 0) <= 0.1 * A_s
  plain_shape: shape in ("rectangle", "tee", "i", "hollow_core") and A_s > 0 and not has_profile
  in_plane: plain_shape and one_plane and symmetric
  limit_bending: in_plane and N == 0 and My != 0
  # With bars at one face only, they serve a pull that lies outside the section.
  limit_y: >-
    in_plane and N != 0 and at_faces_y and (smallest(z_bar) < 0 and largest(z_bar) > 0 or N > 0 and abs(My) >= N * h)
  limit_z: limit_y and N < 0 and shape == "rectangle" and at_faces_z
  limit_chosen: not given(method) or method == "limit_forces"
  # Limit forces look only at the face that the load stretches, and prestress may break the other.
  bent_back: P > 0 and e_p > h / 30 and P * e_p - M_side > max(-N, 0) * h / 6
  encased: >-
    has_profile and shape in ("rectangle", "tee", "i") and A_s > 0 and (N <= 0 or abs(My) >= N * h)
    and one_plane and symmetric

  # Limiting depth of the compression zone, 3.12. A stated strength does not tell which γb2 it holds.
  omega: 0.85 - 0.008 * R_b
  sigma_scu_unknown:
    is: "400"
    assumption:
      uk: Для заданої міцності бетону γb2 невідомий (gamma_b2); прийнято менше σsc,u = 400 МПа.
      ru: Для заданной прочности бетона γb2 неизвестен (gamma_b2); принято меньшее σsc,u = 400 МПа.
      en: The γb2 in a stated concrete strength is unknown (gamma_b2); the lower σsc,u = 400 MPa is taken.
  sigma_scu:
    is: sigma_scu_unknown if final("strength") and not given(gamma_b2_stated) else 500 if gamma_b2 < 1 else 400
    unit: MPa
  eta_s: 1 if steel_class == "" else steel_eta(steel_class)
  # A user's steel of no class is taken to have no plateau if it is stronger than any that has one.
  no_plateau: eta_s > 1 or (steel_class == "" and f_yd_bar > 490)
  gamma_sp_low: {is: "0.9", evidence: recalled}
  gamma_sp_high: {is: "1.1", evidence: recalled}
  sigma_sp_low: gamma_sp_low * sigma_sp_bar if is_tendon else 0
  Delta_sigma_R: {is: "400", evidence: recalled}
  sigma_sR:
    is: largest(max(f_yd_bar + (Delta_sigma_R if no_plateau else 0) - sigma_sp_low, 0) if tension_bar else 0)
    unit: MPa
  xi_R: omega / (1 + sigma_sR / sigma_scu * (1 - omega / 1.1))

  # The steel. With mixed classes, the depth is to the nearer of the centroids of area and of force.
  N_s: {is: total(f_yd_bar * A_bar if tension_bar else 0), unit: kN}
  N_eta: {is: total((eta_s - 1) * f_yd_bar * A_bar if tension_bar else 0), unit: kN}
  M_s_face: {is: total(f_yd_bar * A_bar * depth_bar if tension_bar else 0), unit: kNm}
  h_01: {is: "h_0 if N_s == 0 or h_0 * N_s <= M_s_face else M_s_face / N_s", unit: mm}
  R_sc: f_ycd_long_bar if sigma_scu == 500 else f_ycd_bar
  sigma_sc: min(R_sc, sigma_scu - gamma_sp_high * sigma_sp_bar) if is_tendon else R_sc
  N_sc: {is: total(sigma_sc * A_bar if compression_bar else 0), unit: kN}
  z_s: {is: h_01 - a_sc, unit: mm}
  # With tendons or mixed classes among them, the force of the compression bars may lie deeper than their centroid.
  M_sc_face: {is: total(sigma_sc * A_bar * depth_bar if compression_bar else 0), unit: kNm}
  deep_force: N_sc != 0 and given(M_sc_face) and M_sc_face > N_sc * a_sc
  Delta_M_sc: {is: M_sc_face - N_sc * a_sc, unit: kNm}

  # The concrete. A round void counts as a square of 0.9 of its diameter, and a stretched flange not at all.
  void_side: {is: 0.9 * d_void, unit: mm, evidence: recalled}
  b_1: {is: b - n_voids * void_side if shape == "hollow_core" else b_w, unit: mm}
  h_f1: {is: t_shell + (d_void - void_side) / 2 if shape == "hollow_core" else h_f, unit: mm}
  free_flange:
    is: flange == "cantilever"
    default: "true"
    assumption:
      uk: Вид полиці не задано (flange); її звиси прийнято консольними.
      ru: Вид полки не задан (flange); её свесы приняты консольными.
      en: The kind of flange is not given (flange); its overhangs are taken as free.
  c_f: {is: (b_f - b_w) / 2, unit: mm}
  c_f_u:
    is: >-
      min(length / 6, (6 * h_f if h_f >= 0.1 * h else 3 * h_f if h_f >= 0.05 * h else 0) if free_flange
      else 6 * h_f if h_f < 0.1 * h and flange == "ribbed" else c_f)
    unit: mm
  b_f1: {is: 'b if shape == "hollow_core" else b_w + 2 * min(c_f, c_f_u) if h_f > 0 else b_w', unit: mm}
  A_ov: {is: (b_f1 - b_1) * h_f1, unit: mm2}
  A_b: {is: b_1 * x if A_ov == 0 else b_f1 * x if x <= h_f1 else b_1 * x + A_ov, unit: mm2}
  S_b:
    is: >-
      A_b * (h_01 - x / 2) if A_ov == 0 or x <= h_f1 else b_1 * x * (h_01 - x / 2) + A_ov * (h_01 - h_f1 / 2)
    unit: mm3

  # Equilibrium with all steel at its design strength, and then with γs6 of 3.13 if the steel has no plateau.
  N_b: {is: N_s - N_sc if N == 0 else N_s - N_sc - N, unit: kN}
  x_1: {is: N_b / (R_b * b_1) if A_ov == 0 else N_b / (R_b * b_f1) if N_b <= R_b * b_f1 * h_f1 else (N_b / R_b - A_ov) / b_1, unit: mm}
  x_R: {is: xi_R * h_01, unit: mm}
  xi: x_1 / h_01
  N_s6: {is: "N_eta * min(2 - 2 * x / x_R, 1)", unit: kN, evidence: recalled}
  no_block: N_b + N_eta <= 0
  x: {is: "x_R if x_1 >= x_R else 0 if no_block else x_1 if N_eta == 0 else root(N_b + N_s6 - R_b * A_b, 0, x_R)", unit: mm}
  M_b:
    is: R_b * S_b + N_sc * z_s - Delta_M_sc if deep_force else R_b * S_b + N_sc * z_s if N_sc != 0 else R_b * S_b
    unit: kNm
  # With no concrete left in compression, moments are taken about the compression steel.
  M_z: {is: (N_s + N_eta) * z_s - Delta_M_sc if deep_force else (N_s + N_eta) * z_s, unit: kNm, evidence: recalled}
  y_s: {is: y_c - h_side + h_01, unit: mm}

  # Accidental eccentricity, 1.21, and the magnifier, 3.24, in the plane `axis`.
  axis: '"y" if direction == "z" else "z"'
  h_p: {is: h if axis == "y" else b, unit: mm}
  l_0: {is: l_0_y if axis == "y" else l_0_z, unit: mm}
  i_p: {is: i_y if axis == "y" else i_z, unit: mm}
  I_b: {is: A_c * i_p ** 2, unit: mm4}
  I_sp: {is: I_sy if axis == "y" else I_sz, unit: mm4}
  y_p: {is: largest(abs(z_bar)) if axis == "y" else largest(abs(y_bar)), unit: mm}
  M_p: {is: abs(My) if axis == "y" else abs(Mz), unit: kNm}
  M_pl: {is: abs(My_long) if axis == "y" else abs(Mz_long), unit: kNm}
  determinate:
    is: support in ("simple", "cantilever")
    default: "true"
    assumption:
      uk: Схему обпирання не задано (support); випадковий ексцентриситет додано до розрахункового, як у статично визначуваному елементі.
      ru: Схема опирания не задана (support); случайный эксцентриситет прибавлен к расчётному, как в статически определимом элементе.
      en: No support is given (support); the accidental eccentricity is added to the computed one, as in a determinate member.
  e_a: {is: "0 if not compressed else max(length / 600, h_p / 30, 10) if given(length) else max(h_p / 30, 10)", unit: mm}
  e_0_greater: {is: "max(M_p / N_c, e_a)", unit: mm, evidence: recalled}
  e_0: {is: M_p / N_c + e_a if e_a == 0 or determinate else e_0_greater, unit: mm}
  slender: compressed and lengths_known and l_0 / i_p >= 14
  phi_l: min(1 + (M_pl + max(-N_long, 0) * y_p) / (M_p + N_c * y_p), 2) if y_p > 0 else 2
  delta_e: max(e_0 / h_p, 0.5 - 0.01 * l_0 / h_p - 0.01 * R_b)
  N_cr: {is: 6.4 / l_0 ** 2 * (E_b * I_b / phi_l * (0.11 / (0.1 + delta_e) + 0.1) + E_s * I_sp), unit: kN}
  stable: not slender or N_c < N_cr
  eta: 1 / (1 - N_c / N_cr) if slender else 1
  # Against the moment, the accidental eccentricity may still win, and then it grows by η too.
  e_back: {is: e_a + M_side / N_c, unit: mm}
  e_1_back: {is: eta * e_back if e_back > 0 else e_back, unit: mm}

  # Confinement, 3.22. The core carries N on the area that is centred on the force, with all bars compressed.
  # That never exceeds the limit-force answer, and holds for both planes at once.
  # Meshes with a count strengthen an end, and confine only a zone that they fill.
  meshed: has_meshes and (not given(n_m) or (n_m + 1) * s_m >= zone_end - zone_start)
  A_ef: {is: l_mx * l_my if meshed else pi * d_ef ** 2 / 4, unit: mm2}
  c_ef: {is: (l_my if axis == "y" else l_mx) if meshed else d_ef, unit: mm}
  i_ef: {is: c_ef / sqrt(12) if meshed else c_ef / 4, unit: mm}
  mu_xy: (n_mx * l_mx + n_my * l_my) * A_m1 / (A_ef * s_m)
  psi: mu_xy * f_yd_m / (R_b + 10)
  mu_cir: 4 * A_cir1 / (d_ef * s_cir)
  e_0_cir: {is: 'max(e_0(axis="y"), e_0(axis="z"), sqrt(My ** 2 + Mz ** 2) / N_c)', unit: mm}
  R_b_red:
    is: >-
      R_b + mu_xy * f_yd_m / (0.23 + psi) if meshed
      else R_b + 2 * mu_cir * f_yd_cir * max(1 - 7.5 * e_0_cir / d_ef, 0)
    unit: MPa
  N_cr_ef: {is: "min(0.25 + 0.05 * l_0 / c_ef, 1) * N_cr(h_p=c_ef, I_b=A_ef * i_ef ** 2)", unit: kN, evidence: recalled}
  eta_ef: 1 if l_0 / i_ef < 14 else 1 / (1 - N_c / N_cr_ef) if N_c < N_cr_ef else 1000000
  N_sc_all: {is: total(sigma_sc * A_bar), unit: kN}
  N_core: {is: "max(N_c - N_sc_all, 0.5 * N_c)", unit: kN}
  k_core: 2 * eta_ef * e_0 * N_c / (N_core * c_ef)
  k_core_y: k_core(axis="y")
  k_core_z: k_core(axis="z")
  A_core:
    is: >-
      A_ef * max(1 - k_core_y, 0) * max(1 - k_core_z, 0) if meshed
      else A_ef * max(1 - sqrt(k_core_y ** 2 + k_core_z ** 2), 0) ** 1.5
    unit: mm2
  N_u_red: {is: "R_b_red * A_core + min(N_sc_all, 0.5 * N_c)", unit: kN}
  confined: >-
    (meshed or has_spiral) and N < 0 and A_s > 0 and not has_profile and lengths_known and symmetric
    and abs(total(A_bar * z_bar)) <= A_s
  stocky_core: l_0 / i_ef <= (55 if meshed else 35)
  # Confinement is counted only where it settles the matter; otherwise the whole section decides without it.
  by_core: confined and stocky_core(axis="y") and stocky_core(axis="z") and N_c <= N_u_red

  steel_variant: '"long" if sigma_scu == 500 else ""'

provisos:
  whole_flange_works:
    that: h_f == 0 or My == 0 or c_f <= c_f_u
    otherwise:
      uk: Полиця ширша, ніж дозволяє враховувати п. 3.16; задайте в bf її розрахункову ширину.
      ru: Полка шире, чем позволяет учитывать п. 3.16; задайте в bf её расчётную ширину.
      en: The flange is wider than 3.16 lets it count; give its effective width as bf.
  enough_without_profile:
    that: not has_profile or u <= 1
    otherwise:
      uk: Без жорсткої арматури переріз не сприймає зусиль, а правила для неї за такої форми чи таких зусиль немає.
      ru: Без жёсткой арматуры сечение не воспринимает усилий, а правила для неё при такой форме или таких усилиях нет.
      en: Without its profile the section does not carry the forces, and no rule counts a profile in this shape or under these forces.
