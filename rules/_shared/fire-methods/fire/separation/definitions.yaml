# E and I. Each pack supplies I_sufficient.
let:
  h_mean: {is: A_c / b + Delta_c, unit: mm, evidence: recalled}
  h_separating:
    is: >-
      t_screed + (h_mean if shape == "hollow_core" else b_least if shape == "rectangle"
      else h_flange + min(Delta_c, 0))
    unit: mm
    needs:
      - that: concrete_in_range and shape in ("rectangle", "hollow_core", "tee", "i") and fire_curve in ("standard", "external")
        otherwise:
          uk: Таблиця товщин стосується суцільних, пустотних і ребристих плит та стін у стандартній пожежі.
          ru: Таблица толщин относится к сплошным, пустотным и ребристым плитам и стенам при стандартном пожаре.
          en: The table of thicknesses is for solid, hollow-core and ribbed slabs and walls in the standard fire.
  E_shown: {is: separating_minutes(h_separating), unit: min}
  E_at_most: {is: "1440", unit: min}  # a table cannot rule anything out

  I_computed:
    is: insulation_time(140, 180)
    unit: min
    needs:
      - that: concrete_in_range
        otherwise:
          uk: Елемент поза межами методу.
          ru: Элемент вне границ метода.
          en: The member is outside the method's range.
  I_enough: {is: I_sufficient if known(I_sufficient) else 0, unit: min}
  I_shown: {is: "max(I_computed, I_enough)", unit: min}
  I_at_most: {is: I_shown if I_computed < fire_end else 1440, unit: min}
  insulation_by_table: known(I_req) and I_req <= I_enough and I_computed < I_req
