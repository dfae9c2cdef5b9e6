let:
  by_123fz: "true"
  R_table: {is: R_ru, unit: min}
  E_table: {is: E_ru, unit: min}
  I_table: {is: I_ru, unit: min}
  t_barrier: {is: t_barrier_ru, unit: min}
  spread_suits: "true"  # 123-FZ ties the hazard class to the building's class, and not to its degree

  # Normative permanent and long-term loads over the design ones.
  fire_load_level: {is: "0.7", evidence: recalled}
  # SP 63, 8.1.7
  e_fire_y: {is: "max(length / 600, h / 30, 10) if given(length) else max(l_fi_y / 300, h / 30, 10)", unit: mm}
  e_fire_z: {is: "max(length / 600, b / 30, 10) if given(length) else max(l_fi_z / 300, b / 30, 10)", unit: mm}
  # Wire and strong bars need the textbook's ratio over a support to form a hinge.
  hinge_top_steel: {is: '0 if not redistributes or smallest(1 if steel_class in ("A240", "A400", "A500") else 0) > 0 else 0.005', unit: "%"}
  t_reduced_most: {is: "360", unit: min}

  R_sufficient: {is: "0", unit: min}
  settled_otherwise: "false"
  I_sufficient: {is: "0", unit: min}
  analytical_decides: "false"
  analytical_shown: analytical_asked
