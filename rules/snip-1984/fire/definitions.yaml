let:
  by_123fz:
    is: fire_code == "123-fz"
    default: "false"
    assumption:
      uk: Протипожежні норми не задано (building.fire_code); потрібні класи взято з ДБН В.1.1-7.
      ru: Противопожарные нормы не заданы (building.fire_code); требуемые классы взяты из ДБН В.1.1-7.
      en: No fire code is given (building.fire_code); the required classes are those of DBN V.1.1-7.
  R_table: {is: R_ru if by_123fz else R_ua, unit: min}
  E_table: {is: E_ru if by_123fz else E_ua, unit: min}
  I_table: {is: I_ru if by_123fz else I_ua, unit: min}
  t_barrier: {is: t_barrier_ru if by_123fz else t_barrier_ua, unit: min}
  spread_suits: by_123fz or spread_suits_ua

  # The textbook takes the whole normative load, and no load factor was below 1.1.
  fire_load_level: {is: "0.9", evidence: recalled}
  e_fire_y: {is: "max(length / 600, h / 30, 10) if given(length) else max(l_fi_y / 300, h / 30, 10)", unit: mm}
  e_fire_z: {is: "max(length / 600, b / 30, 10) if given(length) else max(l_fi_z / 300, b / 30, 10)", unit: mm}
  hinge_top_steel: {is: "0.005", unit: "%"}
  t_reduced_most: {is: "360", unit: min}

  # The textbook's method fails a member or passes it with a margin; what lies between goes to the numerical one.
  analytical_decides: not given(fire_method) or fire_method == "analytical"
  analytical_shown: analytical_decides or analytical_asked
  R_sufficient: {is: R_with_margin if analytical_decides else 0, unit: min}
  settled_otherwise: analytical_fails or analytical_passes
  I_sufficient: {is: "0", unit: min}
