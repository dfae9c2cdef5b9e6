# The manual's criteria, for heavy concrete. The pack supplies w_ult_p, since the manual limits no crack width.
let:
  n_radius: {is: sqrt((n_x - n_y) ** 2 / 4 + n_xy ** 2), unit: kN/m}
  n_major: {is: (n_x + n_y) / 2 + n_radius, unit: kN/m}
  n_minor: {is: (n_x + n_y) / 2 - n_radius, unit: kN/m}
  # From x to the line of the crack, (5.2), without its sign.
  alpha_crack: {is: "atan(sqrt(max(n_major - n_y, 1e-12) / max(n_major - n_x, 1e-12)))", unit: deg}
  # (5.28) and (5.30), from the lesser principal value over the greater.
  minor_share: n_minor / n_major
  gamma_bt_p:
    is: >-
      1 / sqrt(1 + 0.15 * (1 + 1.4 * (f_ck_cube - 30) / 120) * minor_share ** 2) if minor_share >= 0
      else min(1 / (0.2 + 0.01 * f_ck_cube - f_ctk / f_ck * minor_share), 1)
  n_crc_p: {is: gamma_bt_p * f_ctk * h, unit: kN/m}
