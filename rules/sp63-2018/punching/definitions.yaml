# The contour lies at h_0/2 from the column, or from the last row of links at `reach`.
# With `open_x` or `open_y` it runs out to that free edge instead of closing.
let:
  h_0j: {is: (d_x + d_y) / 2, unit: mm}
  reach: {is: "0", unit: mm}
  open_x: "0"
  open_y: "0"
  t_j: {is: reach + h_0j / 2, unit: mm}
  contour_exists: >-
    (given(edge_x) if open_x == 1 else not given(edge_x) or edge_x >= t_j)
    and (given(edge_y) if open_y == 1 else not given(edge_y) or edge_y >= t_j)
  L_x: {is: c_x + t_j + (edge_x if open_x == 1 else t_j), unit: mm}
  L_y: {is: c_y + t_j + (edge_y if open_y == 1 else t_j), unit: mm}
  u_box: {is: (2 - open_y) * L_x + (2 - open_x) * L_y, unit: mm}
  # Round a circular column the square contour is scaled to the circle, which is exact for a closed one.
  u_j: {is: pi / 4 * u_box if round_column else u_box, unit: mm}
  k_W: 3 * pi / 16 if round_column else 1
  x_j: {is: L_x * ((2 - open_y) * L_x / 2 + L_y) / u_box, unit: mm}
  y_j: {is: L_y * ((2 - open_x) * L_y / 2 + L_x) / u_box, unit: mm}
  W_x: {is: "k_W * (L_x ** 2 * ((2 - open_y) * L_x / 3 + L_y) - u_box * x_j ** 2) / max(x_j, L_x - x_j)", unit: mm2}
  W_y: {is: "k_W * (L_y ** 2 * ((2 - open_x) * L_y / 3 + L_x) - u_box * y_j ** 2) / max(y_j, L_y - y_j)", unit: mm2}
  # Half of the joint's moment, with the force's offset from the contour's centroid, 8.1.46.
  M_jx1: {is: abs(M_jx / 2 + F_Ed * (L_x - t_j - c_x / 2 - x_j)), unit: kNm}
  M_jy1: {is: abs(M_jy / 2 + F_Ed * (L_y - t_j - c_y / 2 - y_j)), unit: kNm}
  # F/F_ult + ΣM/M_ult ≤ 1, times F_ult. The moments add no more than half.
  F_M: {is: u_j * (M_jx1 / W_x + M_jy1 / W_y), unit: kN}
  F_eq: {is: "F_Ed + min(F_M, 0.5 * F_Ed)", unit: kN}
  short_row:
    is: "true"
    assumption:
      uk: Рядки з short_duration перевірено з γb1 = 1; їхні тривалі частини мають бути задані окремими рядками.
      ru: Строки с short_duration проверены с γb1 = 1; их длительные части должны быть заданы отдельными строками.
      en: Rows with short_duration are checked with γb1 = 1; their long-term parts must be rows of their own.
  F_b_ult: {is: R_bt(sustained=not (short_duration and short_row)) * u_j * h_0j, unit: kN}

provisos:
  no_opening_near:
    that: not given(opening) or opening >= 6 * h
    otherwise:
      uk: Отвір ближче за шість товщин плити послаблює контур, а його розмірів модель не містить.
      ru: Отверстие ближе шести толщин плиты ослабляет контур, а его размеров модель не содержит.
      en: An opening within six thicknesses of the slab weakens the contour, and the model does not hold its size.
