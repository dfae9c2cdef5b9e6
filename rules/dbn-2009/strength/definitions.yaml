let:
  # Effective flange, EN 1992-1-1 5.3.2.1. The DSTU's own clause was not found.
  c_f: {is: (b_f - b_w) / 2, unit: mm}
  l_zero: {is: 'length if given(support) and support in ("simple", "cantilever") else 0.7 * length', unit: mm}
  c_f_u: {is: "min(0.2 * c_f + 0.1 * l_zero, 0.2 * l_zero)", unit: mm, evidence: recalled}
  b_lost: {is: "2 * max(c_f - c_f_u, 0) if h_f > 0 else 0", unit: mm}

  # The rectangular block, DBN 3.1.6.2: f_cd over 0.8x, and each bar at the stress of its own strain.
  block_chosen: given(method) and method == "limit_forces"
  # It gives only the largest moment. Tension between the bars, or heavy prestress, can break a section under a small one.
  block_applies: >-
    shape in ("rectangle", "tee", "i", "hollow_core") and A_s > 0 and Mz == 0 and My != 0 and not compressed and symmetric
    and (N <= 0 or N < 0.5 * total(f_yd_bar * A_bar) and M_side >= N * (d - h_side + y_c))
    and (P == 0 or section_utilisation(N, 0, 0) <= 1)
  eps_cu3: {is: 'eps_cu if concrete_class == "" else min(concrete(concrete_class, "eps_cu3") / 1000, eps_cu)', unit: permil}
  sigma_block: max(min(E_s_bar * eps_cu3 * (depth_bar / x_block - 1) + sigma_sp_bar, f_yd_bar), -f_ycd_bar)
  x_c: {is: 0.8 * x_block, unit: mm}
  N_cc: {is: "f_cd * (A_within(x_c) - b_lost * min(x_c, h_f))", unit: kN}
  M_cc: {is: "f_cd * (S_within(x_c) - b_lost * min(x_c, h_f) ** 2 / 2)", unit: kNm}
  N_ss: {is: total(sigma_block * A_bar), unit: kN}
  M_ss: {is: total(sigma_block * A_bar * depth_bar), unit: kNm}
  x_block: {is: "root(N_cc - N_ss + N, 0.001, 1.25 * h_side)", unit: mm}
  M_Rd_block: {is: M_ss - M_cc - N * (h_side - y_c), unit: kNm}

provisos:
  whole_flange_works:
    that: h_f == 0 or My == 0 or c_f <= c_f_u or block_applies and M_side <= M_Rd_block
    otherwise:
      uk: Полиця ширша за розрахункову, а без зайвих звисів міцність не підтверджено; задайте в bf розрахункову ширину.
      ru: Полка шире расчётной, а без лишних свесов прочность не подтверждена; задайте в bf расчётную ширину.
      en: The flange is wider than may count, and the section is not shown to hold without the excess; give its effective width as bf.
  # `holds` is the rule's own.
  enough_without_extras:
    that: holds or not (has_profile or N < 0 and (has_meshes or has_spiral))
    otherwise:
      uk: Без жорсткої чи непрямої арматури переріз не сприймає зусиль, а правил для неї в цьому наборі немає.
      ru: Без жёсткой или косвенной арматуры сечение не воспринимает усилий, а правил для неё в этом наборе нет.
      en: Without its profile or confining steel the section does not carry the forces, and this pack has no rule that counts them.
