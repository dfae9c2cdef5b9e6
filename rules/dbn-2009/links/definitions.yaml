let:
  d_joint: {is: (d_x + d_y) / 2, unit: mm}
  s_tie_max: {is: "min(20 * dia_min, b_min, 400)", unit: mm}
  end_zone: not has_zones or zone_start == 0 or zone_end >= length
  # Analysis programs leave a little torque in every bar. The share of the cracking torque is normcheck's own threshold.
  t_tube: {is: A_c / u_c, unit: mm}
  twisted: shape != "slab" and T != 0 and abs(T) > 0.05 * f_ctd * t_tube * A_c
