# Names that every rule of the pack may use.
let:
  gamma_c: {is: "1.3", evidence: secondary}
  nu: {is: 0.6 * (1 - f_ck / 250), evidence: secondary}

  # The 0.05 is normcheck's own threshold for a beam's incidental axial force, not a clause.
  compressed: N < 0 and (kind not in ("beam", "slab") or -N >= 0.05 * f_cd * A_c)
  # DSTU 8.5.1.1
  wall_like: kind == "column" and max(b, h) > 4 * b_min

  # Shear resistance without links, DSTU (4.36) and (4.37). Axial tension keeps its sign and lowers it.
  k: min(1 + sqrt(200 / d), 2)
  rho_l: {is: "min(A_sl / (b_w * d), 0.02)", unit: "%"}
  v_c: {is: "max(0.18 / gamma_c * k * (100 * rho_l * f_ck) ** (1 / 3), 0.035 * k ** 1.5 * sqrt(f_ck))", unit: MPa}
  V_Rd_c: {is: "(v_c + 0.15 * min(sigma_cp, 0.2 * f_cd)) * b_w * d", unit: kN, evidence: secondary}
  sheared: shape != "slab" and V_Ed > 0
  # A stretched side with no bars fails on its own account, and has no effective depth worth the name.
  sets_depth: A_sl > 0 or not any(A_sl > 0)

  # Structural class, DBN 4.4.2.4.3 and Table 4.5. A life between 50 and 100 years counts as 100.
  T_life:
    is: design_life
    unit: years
    default: "50"
    assumption:
      uk: Строк експлуатації не задано (project.design_life); прийнято 50 років, клас конструкцій S4.
      ru: Срок эксплуатации не задан (project.design_life); принято 50 лет, класс конструкций S4.
      en: No design life is given (project.design_life); 50 years and structural class S4 are taken.
  S: >-
    4 + (2 if T_life > 50 else 0)
    - ((1 if f_ck_cube >= class_for_less_cover(exposure) else 0) if given(f_ck_cube) else 0)
    - (1 if kind in ("slab", "joint") else 0) - (1 if quality_control else 0)

  # Tables 4.3 and 4.4 have no frost or chemical column, so such a class is set aside if the member has another.
  corrosive: exposure not in ("XF1", "XF2", "XF3", "XF4", "XA1", "XA2", "XA3")
  sets_cover: corrosive or not any(corrosive)
  coarse:
    is: aggregate_size > 32
    default: "false"
    assumption:
      uk: Крупність заповнювача не задано (project.aggregate_size); прийнято основний випадок таблиці 4.2, до 32 мм.
      ru: Крупность заполнителя не задана (project.aggregate_size); принят основной случай таблицы 4.2, до 32 мм.
      en: No aggregate size is given (project.aggregate_size); the basic case of Table 4.2, up to 32 mm, is taken.
  Delta_c_g: {is: 5 if coarse else 0, unit: mm}
  Delta_c_dev:
    is: cover_tolerance
    unit: mm
    default: "10"
    assumption:
      uk: Допуск на захисний шар не задано (project.cover_tolerance); прийнято 10 мм, як рекомендує п. 4.4.3.
      ru: Допуск на защитный слой не задан (project.cover_tolerance); принято 10 мм, как рекомендует п. 4.4.3.
      en: No cover tolerance is given (project.cover_tolerance); 10 mm is taken, as 4.4.3 recommends.

# Conditions that rules name under `needs` and `pass_needs`.
provisos:
  # The code is silent on shear in two directions. This only withholds a pass; `u` is the rule's own.
  shear_mainly_one_way:
    that: u ** 2 + other_direction(u) ** 2 <= 1
    otherwise:
      uk: Поперечні сили значні в обох напрямках, а правила для їх спільної дії немає.
      ru: Поперечные силы значительны в обоих направлениях, а правила для их совместного действия нет.
      en: The shear is high in both directions, and there is no rule for their joint action.
