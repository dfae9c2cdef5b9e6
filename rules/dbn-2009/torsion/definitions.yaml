# A thin-walled tube, EN 1992-1-1 6.3.2. A tee or I is taken as its web, and a shape with no tube as a square of its least width.
let:
  T_Ed: {is: abs(T), unit: kNm}
  is_round: shape in ("circle", "ring")
  has_tube: is_round or shape in ("rectangle", "tee", "i")
  b_T: {is: 'b if is_round or shape == "rectangle" else min(b_min, b_w)', unit: mm}
  h_T: {is: h if has_tube else b_T, unit: mm}
  t_solid: {is: "max(b_T * h_T / (2 * (b_T + h_T)), 2 * a_min if A_s > 0 else 0)", unit: mm}
  t_ef: {is: "min(t_solid, (b - d_inner) / 2 if is_round else min(b_T, h_T) / 2)", unit: mm}
  A_k: {is: (pi / 4 if is_round else 1) * (b_T - t_ef) * (h_T - t_ef), unit: mm2}
  u_k: {is: (pi / 4 if is_round else 1) * 2 * (b_T + h_T - 2 * t_ef), unit: mm}
  T_Rd_c: {is: 2 * A_k * t_ef * f_ctd, unit: kNm}
  # Only a solid section that does not crack may do with nominal steel. Axial tension takes from its tensile strength.
  k_Vc: V_Ed / max(V_Rd_c, 1)
  needs_torsion_steel: >-
    twisted and (shape not in ("rectangle", "circle") or T_Ed / T_Rd_c + max(-sigma_cp, 0) / f_ctd + k_Vc + other_direction(k_Vc) > 1)

  # The force in one leg for a unit length, at cot θ = 1, and the steepest strut that the links allow.
  # With no count of horizontal legs, the tube's own two walls carry the sideways shear.
  q_V: {is: V_Ed / (0.9 * d * n_w if given(n_w) else 2 * (b_T - t_ef)) if V_Ed > 0 else 0, unit: kN/m}
  q_leg: {is: T_Ed / (2 * A_k) + q_V, unit: kN/m}
  q_leg_Rd: {is: A_w1 * f_ywd / s_w, unit: kN/m}
  cot_T: min(max(q_leg / q_leg_Rd, 1), 2.5) if has_links else 1

provisos:
  torsion_without_profile:
    that: not has_profile
    otherwise:
      uk: Правила для кручення елементів із жорсткою арматурою немає.
      ru: Правила для кручения элементов с жёсткой арматурой нет.
      en: There is no rule for torsion with an encased profile.
