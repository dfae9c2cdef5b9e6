let:
  # Without cracks, 8.2.26. The prestress belongs to the long-term load.
  E_b1: {is: 0.85 * E_b, unit: MPa}
  E_b_tau: {is: E_b / (1 + phi_b_cr), unit: MPa}
  kappa_el: {is: (M_d - (N_d - P) * (y_c - y_red(E_b1)) - P * e_p) / (E_b1 * I_red(E_b1)), unit: 1/km}
  kappa_0_long: {is: "kappa_el(sustained=true, E_b1=E_b_tau)", unit: 1/km}
  kappa_0_total: {is: kappa_el - kappa_el(sustained=true) + kappa_0_long, unit: 1/km}

  # With cracks, 8.2.27 to 8.2.30. For B70 and above the table's strain is not reduced, which is the safe reading.
  E_b_red_long: {is: 'R_b_ser / long_strains(air, "eps_b1_red")', unit: MPa}
  E_cr: {is: E_b_red, unit: MPa}
  A_s2: {is: E_s_t / (psi_s * E_cr) * A_sl, unit: mm2}
  A_s1: {is: E_s / E_cr * A_sc, unit: mm2}
  # Over the neutral axis at x_m: the resultant, and its moment about the tension bars, each for a unit E·κ.
  S_m: {is: x_m * A_within(x_m) - S_within(x_m) + A_s1 * (x_m - a_sc) - A_s2 * (h_0 - x_m), unit: mm3}
  I_m:
    is: >-
      h_0 * (x_m * A_within(x_m) - S_within(x_m)) - x_m * S_within(x_m) + I_within(x_m) + A_s1 * (x_m - a_sc) * (h_0 - a_sc)
    unit: mm4
  N_tot: {is: P - N_d, unit: kN}
  M_s: {is: M_d + N_tot * (y_c - h_side + h_0) - P * e_p, unit: kNm}
  S_net: S_m - N_tot * I_m / M_s
  x_m:
    is: >-
      (sqrt((A_s1 + A_s2) ** 2 + 2 * b * (A_s2 * h_0 + A_s1 * a_sc)) - A_s1 - A_s2) / b if shape == "rectangle" and N_tot == 0
      else root(S_net, 0, h_side)
    unit: mm
  has_axis: A_sl > 0 and M_s > 0 and (N_tot == 0 or S_net(x_m=0) < 0 < S_net(x_m=h_side) and I_m(x_m=x_m) > 0)
  # Otherwise the section is wholly compressed or wholly cracked, and no concrete in tension is counted.
  # The cap, a strain of 1, keeps a section that cannot carry the row finite, so that it fails.
  kappa_cr: {is: "M_s / (E_cr * I_m) if has_axis else min(cracked_curvature(N_d, My_d, Mz_d, E_cr), 1 / h_side)", unit: 1/km}
  kappa_1: {is: kappa_cr, unit: 1/km}
  # A long-term part that bends the other way gets no relief from cracks.
  kappa_2: {is: kappa_cr(sustained=true) if M_side_long >= 0 else kappa_el(sustained=true), unit: 1/km}
  kappa_3: {is: "kappa_cr(sustained=true, E_cr=E_b_red_long) if M_side_long >= 0 else kappa_0_long", unit: 1/km}
  # Cracks over the supports of a span would lessen its deflection, so they are not counted.
  station_cracked: (face == "top") == (support == "cantilever") and cracked
  kappa_long: {is: "max(kappa_3, kappa_0_long) if station_cracked else kappa_0_long", unit: 1/km}
  kappa_total: {is: "max(kappa_1 - kappa_2 + kappa_3, kappa_0_total) if station_cracked else kappa_0_total", unit: 1/km}
  kappa: {is: kappa_total, unit: 1/km}

  # 8.2.21 lets the curvature of a plain span follow its moment diagram.
  plain_span: >-
    given(loading) and support in ("simple", "cantilever") and not diagram_given and not has_zones and P == 0 and N == 0
  s_f: >-
    (1 / 4 if loading == "uniform" else 1 / 3 if loading == "point" else 1 / 2) if support == "cantilever"
    else 5 / 48 if loading == "uniform" else 1 / 12 if loading == "point" else 1 / 8
  f_m: {is: "s_f * length ** 2 * max(kappa, 0) if plain_span else deflection_from(kappa)", unit: mm}
  l_span: {is: 2 * length if support == "cantilever" else length, unit: mm}
  # Each row of a plain span stands alone, since a smaller moment may have the larger long-term part.
  bends_down: >-
    shape != "slab" and face == ("top" if support == "cantilever" else "bottom") and (peak_row or plain_span and M_side_long > 0)

  # The analysis of a plate with a plan reads these five. The share is of the stiffness, in a linear analysis.
  plate_modulus: {is: E_b, unit: MPa}
  plate_uncracked_share: E_b1 / E_b
  plate_creep: phi_b_cr
  plate_lasting_only: "true"
  plate_sag_limit:
    is: >-
      l_plate_seen / 120 if l_plate_seen <= 1000
      else (sag_high_room(l_plate_seen) if l_plate_seen < 36000 else l_plate_seen / 300) if l_plate_seen > 6000 and plate_high_room
      else sag_low_room(l_plate_seen) if l_plate_seen < 24000 else l_plate_seen / 300
    unit: mm

provisos:
  # Shear strain can double the deflection of a stocky member. `f` and `f_ult` are the rule's own.
  bending_governs:
    that: l_span >= 10 * h or f <= 0.5 * f_ult
    otherwise:
      uk: Елемент коротший за десять висот, а деформації зсуву не обчислено.
      ru: Элемент короче десяти высот, а деформации сдвига не вычислены.
      en: The member is shorter than ten depths, and shear strain was not computed.
  whole_flange_is_stiff:
    that: h_f == 0 or c_f <= c_f_u or f * (b_f / b_f1) <= f_ult
    otherwise:
      uk: Полиця ширша, ніж дозволяє враховувати п. 8.1.11; задайте в bf її розрахункову ширину.
      ru: Полка шире, чем позволяет учитывать п. 8.1.11; задайте в bf её расчётную ширину.
      en: The flange is wider than 8.1.11 lets it count; give its effective width as bf.
