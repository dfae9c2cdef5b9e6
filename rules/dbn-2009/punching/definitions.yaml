# The control perimeter lies at `reach` from the column. It runs out to a free edge where that makes it shorter.
let:
  reach: {is: 2 * d_joint, unit: mm}
  # A round column is a square of the same perimeter.
  c_1: {is: pi / 4 * c_x if round_column else c_x, unit: mm}
  c_2: {is: pi / 4 * c_y if round_column else c_y, unit: mm}
  near_x: given(edge_x) and edge_x < (c_2 + pi * reach) / 2
  near_y: given(edge_y) and edge_y < (c_1 + pi * reach) / 2
  open_x: near_x or near_y and given(edge_x) and edge_x < c_2 + edge_y + pi * reach / 2
  open_y: near_y or near_x and given(edge_y) and edge_y < c_1 + edge_x + pi * reach / 2
  # The straight runs along x and along y, and their numbers.
  L_x: {is: c_1 + (edge_x if open_x else 0), unit: mm}
  L_y: {is: c_2 + (edge_y if open_y else 0), unit: mm}
  runs_x: 1 if open_y else 2
  runs_y: 1 if open_x else 2
  u_1: {is: runs_x * L_x + runs_y * L_y + runs_x * runs_y * pi * reach / 2, unit: mm}
  u_1_red:
    is: >-
      runs_x * (min(1.5 * d_joint, 0.5 * c_1) if open_x else c_1) + runs_y * (min(1.5 * d_joint, 0.5 * c_2) if open_y else c_2)
      + runs_x * runs_y * pi * d_joint
    unit: mm

  # At least 1 N, so that a moment with no force still has an eccentricity and gives its stress.
  F_j: {is: "max(F_Ed, 1)", unit: kN}
  # What the eccentricity along `axis_j` adds to β. Free edges lie on the negative side.
  axis_j: '"x"'
  e_j: {is: '(M_jx if axis_j == "x" else M_jy) / F_j', unit: mm}
  c_al: {is: c_1 if axis_j == "x" else c_2, unit: mm}
  c_ac: {is: c_2 if axis_j == "x" else c_1, unit: mm}
  open_al: open_x if axis_j == "x" else open_y
  open_ac: open_y if axis_j == "x" else open_x
  L_al: {is: L_x if axis_j == "x" else L_y, unit: mm}
  L_ac: {is: L_y if axis_j == "x" else L_x, unit: mm}
  # (4.80), and (4.84) along an edge.
  W_1:
    is: >-
      c_al ** 2 / 4 + c_al * c_ac + 4 * c_ac * d_joint + 8 * d_joint ** 2 + pi * d_joint * c_al if open_ac
      else c_al ** 2 / 2 + c_al * c_ac + 4 * c_ac * d_joint + 16 * d_joint ** 2 + 2 * pi * d_joint * c_al
    unit: mm2
  # Towards an edge: the perimeter's centroid, measured from that edge, and its plastic modulus about the centroid.
  n_al: 1 if open_ac else 2
  x_u: {is: (n_al * (L_al ** 2 / 2 + pi * d_joint * L_al + 4 * d_joint ** 2) + L_ac * (L_al + 2 * d_joint)) / u_1, unit: mm}
  W_1_edge: {is: "2 * n_al * min(x_u, L_al) * (x_u - min(x_u, L_al) / 2)", unit: mm2, evidence: recalled}
  k_e: punching_k(max(c_al / c_ac, c_ac / (2 * c_al)) if open_ac and not open_al else c_al / c_ac)
  beta_M: >-
    (k_e * (x_u - L_al + c_al / 2 - e_j) * u_1 / W_1_edge if e_j < 0 else 0) if open_al else k_e * abs(e_j) * u_1 / W_1
  beta_x: beta_M(axis_j="x")
  beta_y: beta_M(axis_j="y")
  # Each eccentricity goes with the perimeter's size across it.
  beta_xy:
    is: 1.8 * sqrt((M_jx / (c_2 + 4 * d_joint)) ** 2 + (M_jy / (c_1 + 4 * d_joint)) ** 2) / F_j
    evidence: recalled
  beta_interior: >-
    1 + 0.6 * pi * sqrt(M_jx ** 2 + M_jy ** 2) / F_j / (c_x + 4 * d_joint) if round_column
    else 1 + (max(beta_x, beta_y, beta_xy) if M_jx != 0 and M_jy != 0 else beta_x + beta_y)
  beta_edge: >-
    max(u_1 / u_1_red, 1 + (beta_x if open_x else 0) + (beta_y if open_y else 0))
    + (0 if open_x else beta_x) + (0 if open_y else beta_y)
  beta_usual:
    is: 1.5 if open_x and open_y else 1.4 if open_x or open_y else 1.15
    assumption:
      uk: У рядку немає моментів, тож β взято не меншим, ніж на рисунку 4.24 для в’язевого каркаса з близькими прольотами.
      ru: В строке нет моментов, поэтому β взят не меньшим, чем на рисунке 4.24 для связевого каркаса с близкими пролётами.
      en: A row has no moments, so β is at least that of Figure 4.24 for a braced frame with like spans.
  beta: max(beta_edge if open_x or open_y else beta_interior, beta_usual if M_jx == 0 and M_jy == 0 else 1)

  v_Ed: {is: beta * F_j / (u_1 * d_joint), unit: MPa}
  v_Rd_c: {is: "v_c(d=d_joint, rho_l=min(sqrt(a_sx / d_x * a_sy / d_y), 0.02))", unit: MPa}

provisos:
  no_opening_near:
    that: not given(opening) or opening >= 6 * d_joint
    otherwise:
      uk: Отвір ближче за 6d послаблює контур, а його розмірів модель не містить.
      ru: Отверстие ближе 6d ослабляет контур, а его размеров модель не содержит.
      en: An opening within 6d weakens the perimeter, and the model does not hold its size.
