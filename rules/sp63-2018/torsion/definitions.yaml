let:
  T_d: {is: abs(T_long) if sustained else abs(T), unit: kNm}
  # Analysis programs leave a little torque in every bar. The share of the cracking torque is normcheck's own threshold.
  over_threshold: T_d > 0 and T_d > 0.05 * f_ctd * A_c ** 2 / u_c
  twisted: shape != "slab" and (over_threshold(sustained=false) or given(T_long) and over_threshold(sustained=true))

  # A tee or I is taken as its web, and any other shape as a square of its least width.
  b_T: {is: "min(b_min, b_w, h)", unit: mm}
  h_T: {is: 'max(b, h) if shape == "rectangle" else max(h, b_w) if shape in ("tee", "i") and upright else b_T', unit: mm}
  T_max: {is: 0.1 * R_b * b_T ** 2 * h_T, unit: kNm}

  # The spatial section at one face, 8.1.38. Links and bars must yield together, so the excess of either is discounted.
  q_sw1: {is: R_sw * A_w1 / s_w, unit: kN/m}
  N_s1: {is: "min(N_s, 2 * q_sw1 * b_side)", unit: kN}
  q_T: {is: "min(q_sw1, 1.5 * N_s / b_side)", unit: kN/m}
  delta: b_side / (2 * h_side + b_side)
  C_T: {is: "min(sqrt(N_s1 * b_side / (q_T * delta)), 2 * h_side + b_side, b_side * sqrt(2 / delta))", unit: mm}
  T_0:
    is: 0.9 * h_side * (q_T * delta * C_T + N_s1 * b_side / C_T) if has_links and links_closed and N_s > 0 else 0
    unit: kNm

provisos:
  torsion_without_profile:
    that: not has_profile
    otherwise:
      uk: Правила для кручення елементів із жорсткою арматурою немає.
      ru: Правила для кручения элементов с жёсткой арматурой нет.
      en: There is no rule for torsion with an encased profile.
