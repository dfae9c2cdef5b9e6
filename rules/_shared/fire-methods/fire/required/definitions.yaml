# What a member must last. Each pack supplies R_table, E_table, I_table, t_barrier and spread_suits from its own code.
let:
  separates: kind in ("slab", "wall")
  role_given:
    is: fire_role
    default: '"bearing_wall" if kind == "wall" else "column" if kind in ("column", "tie") else "floor"'
    assumption:
      uk: Роль елемента не задано (fire.role); стіну прийнято несучою, колону й розтягнутий елемент оцінено як колону, плиту й балку — як перекриття.
      ru: Роль элемента не задана (fire.role); стена принята несущей, колонна и растянутый элемент оценены как колонна, плита и балка — как перекрытие.
      en: No role is given (fire.role); a wall is rated as a bearing wall, a column or tie as a column, and a slab or beam as a floor.
  role: ("roof_slab" if separates else "roof_beam") if role_given == "roof" else role_given
  spreads: has_combustible or given(spread_group) and spread_group > 0
  barrier_kind: '"partition" if role == "partition" else "wall" if kind == "wall" else "floor"'
  states_class: R_stated + E_stated + I_stated > 0

  degree_waived:
    is: "true"
    assumption:
      uk: Ступінь вогнестійкості будівлі не задано (building.fire_degree); перевірено лише клас, заданий для елемента, перешкоди чи того, що він несе.
      ru: Степень огнестойкости здания не задана (building.fire_degree); проверен только класс, заданный для элемента, преграды или того, что он несёт.
      en: No degree is given for the building (building.fire_degree); only the class stated for the member, for a barrier or for what it carries is checked.
  no_degree: not given(fire_degree) and (states_class or barrier > 0 or R_carried > 0) and degree_waived
  R_degree: {is: 0 if no_degree else R_table, unit: min}
  t_fire_barrier: {is: t_barrier if barrier > 0 else 0, unit: min}
  R_code: {is: 'max(R_degree, 0 if barrier_kind == "partition" else t_fire_barrier, R_carried)', unit: min}
  E_code: {is: 'max(0 if no_degree else E_table, t_fire_barrier) if separates else 0', unit: min}
  I_code: {is: 'max(0 if no_degree else I_table, t_fire_barrier) if separates else 0', unit: min}
  R_req: {is: "max(R_code, R_stated)", unit: min}
  E_req: {is: "max(E_code, E_stated) if separates else 0", unit: min}
  I_req: {is: "max(I_code, I_stated) if separates else 0", unit: min}
  # What its supports must last: its own R, and a barrier's minutes even where that bears no load.
  fire_passed_down: {is: "max(R_req, t_fire_barrier)", unit: min}
  degree_in_code: given(fire_degree) and (not by_123fz or fire_degree in ("I", "II", "III", "IV", "V"))
  # The degrees are set for the standard fire, and a time in a milder one shows nothing about them.
  curve_rates_degree: fire_curve in ("standard", "hydrocarbon") or fire_curve == "external" and role == "external_wall"
  highest_class: {is: 360 if by_123fz else 240, unit: min}
