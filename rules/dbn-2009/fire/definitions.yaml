let:
  by_123fz: "false"
  R_table: {is: R_ua, unit: min}
  E_table: {is: E_ua, unit: min}
  I_table: {is: I_ua, unit: min}
  t_barrier: {is: t_barrier_ua, unit: min}
  spread_suits: spread_suits_ua

  fire_load_level: {is: "0.7", evidence: recalled}  # η_fi of EN 1992-1-2, 2.4.2
  # The imperfection of EN 1992-1-1, 5.2, on the length in fire.
  e_fire_y: {is: l_fi_y / 400, unit: mm}
  e_fire_z: {is: l_fi_z / 400, unit: mm}
  # Cold-worked steel needs this ratio over a support to form a hinge, 5.7.3.
  hinge_top_steel: {is: '0.005 if redistributes and largest(1 if steel_class in ("B500", "") or f_yk_fi > 500 else 0) > 0 else 0', unit: "%"}
  t_reduced_most: {is: 'isotherm_minutes(h_fi if kind == "slab" and not heated_left else b_least)', unit: min}

  R_sufficient: {is: R_tables, unit: min}
  settled_otherwise: R_req <= R_enough and not numerical_passes
  I_sufficient: {is: 'E_shown if shape == "rectangle" and fire_curve == "standard" else 0', unit: min}
  analytical_decides: "false"
  analytical_shown: analytical_asked
