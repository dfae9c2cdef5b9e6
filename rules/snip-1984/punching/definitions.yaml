# The mean perimeter of the pyramid lies at h_0/2 from the column, or from the last row of links at `reach`.
# With `open_x` or `open_y` it runs out to that free edge instead of closing.
let:
  h_0j: {is: (d_x + d_y) / 2, unit: mm}
  reach: {is: "0", unit: mm}
  open_x: "0"
  open_y: "0"
  t_j: {is: reach + h_0j / 2, unit: mm}
  L_x: {is: c_x + t_j + (edge_x if open_x == 1 else t_j), unit: mm}
  L_y: {is: c_y + t_j + (edge_y if open_y == 1 else t_j), unit: mm}
  u_box: {is: (2 - open_y) * L_x + (2 - open_x) * L_y, unit: mm}
  u_m: {is: pi / 4 * u_box if round_column else u_box, unit: mm}
  F_b: {is: R_bt * u_m * h_0j, unit: kN}
  contour_exists: >-
    (given(edge_x) if open_x == 1 else not given(edge_x) or edge_x >= t_j)
    and (given(edge_y) if open_y == 1 else not given(edge_y) or edge_y >= t_j)

  # The SNiP has no moments in punching. To withhold a pass, half of the joint's moment and all of the force's offset
  # from the contour's centroid are spread linearly round it. This is normcheck's own threshold.
  x_j: {is: L_x * ((2 - open_y) * L_x / 2 + L_y) / u_box, unit: mm}
  y_j: {is: L_y * ((2 - open_x) * L_y / 2 + L_x) / u_box, unit: mm}
  W_jx: {is: "(L_x ** 2 * ((2 - open_y) * L_x / 3 + L_y) - u_box * x_j ** 2) / max(x_j, L_x - x_j)", unit: mm2}
  W_jy: {is: "(L_y ** 2 * ((2 - open_x) * L_y / 3 + L_x) - u_box * y_j ** 2) / max(y_j, L_y - y_j)", unit: mm2}
  M_ex: {is: abs(M_jx / 2 + F_Ed * (L_x - t_j - c_x / 2 - x_j)), unit: kNm}
  M_ey: {is: abs(M_jy / 2 + F_Ed * (L_y - t_j - c_y / 2 - y_j)), unit: kNm}
  F_eq: {is: F_Ed + u_box * (M_ex / W_jx + M_ey / W_jy), unit: kN}

provisos:
  punching_moments_small:
    that: F_eq <= F_u
    otherwise:
      uk: СНиП не враховує моментів у продавлюванні, а тут вони надто великі, щоб ними знехтувати.
      ru: СНиП не учитывает моментов при продавливании, а здесь они слишком велики, чтобы ими пренебречь.
      en: The SNiP has no moments in punching, and here they are too large to ignore.
  no_opening_near:
    that: not given(opening) or opening >= 6 * h
    otherwise:
      uk: Отвір ближче за шість товщин плити послаблює контур, а правила для цього немає.
      ru: Отверстие ближе шести толщин плиты ослабляет контур, а правила для этого нет.
      en: An opening within six thicknesses of the slab weakens the contour, and there is no rule for it.
