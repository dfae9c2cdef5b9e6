# Each rule sets the bar through dia_b, ribbed_bar, eta_1 and sigma_sd; those below are an entry of `anchorages`.
let:
  dia_b: {is: dia_an, unit: mm}
  bar_class: class_an
  ribbed_bar: bar_class in ("A400C", "A500C", "B500", "A600", "A800", "A1000")
  bond_stated: bond_an
  eta_1:
    is: 1 if bond_stated == "good" else 0.7
    default: "0.7"
    assumption:
      uk: Умови зчеплення не задано (bond); прийнято погані.
      ru: Условия сцепления не заданы (bond); приняты плохие.
      en: No bond condition is given (bond); poor bond is taken.
  eta_2: min((132 - dia_b) / 100, 1)
  f_bd: {is: 2.25 * eta_1 * eta_2 * f_ctd, unit: MPa}
  used_stated: used_an
  share_used:
    is: used_stated
    default: "1"
    assumption:
      uk: Відношення потрібної площі арматури до фактичної не задано (used); стрижень прийнято повністю використаним.
      ru: Отношение требуемой площади арматуры к фактической не задано (used); стержень принят полностью использованным.
      en: No ratio of required to provided steel is given (used); the bar is taken as fully stressed.
  sigma_sd: {is: share_used * f_yd_an, unit: MPa}
  l_b_rqd: {is: dia_b / 4 * sigma_sd / f_bd, unit: mm}

  # Table 7.2. Links are not counted, so α3 is 1; nor is a shape or a cover that is not given.
  shape_known: given(end_an) and given(c_an)
  alpha_1: 0.7 if shape_known and end_an == "bent" and c_an > 3 * dia_b else 1
  alpha_2: min(max(1 - 0.15 * (c_an / dia_b - (3 if end_an == "bent" else 1)), 0.7), 1) if shape_known else 1
  alpha_4: 0.7 if welded_an else 1
  alpha_5: max(1 - 0.04 * p_an, 0.7)
  l_bd: {is: "max(alpha_1 * max(alpha_2 * alpha_5, 0.7) * alpha_4 * l_b_rqd, 0.3 * l_b_rqd, 10 * dia_b, 100)", unit: mm}

  # Laps
  alpha_6:
    is: min(max(sqrt(share_lap / 0.25), 1), 1.5)
    default: "1.5"
    assumption:
      uk: Частку стрижнів, стикованих в одному перерізі, не задано (share); прийнято всі.
      ru: Доля стержней, стыкуемых в одном сечении, не задана (share); приняты все.
      en: No share of bars lapped in one section is given (share); all are taken.
  alpha_2_lap: >-
    min(max(1 - 0.15 * (c_lap / dia_lap - 1), 0.7), 1) if given(c_lap) and given(stress_lap) and stress_lap == "tension" else 1
  l_b_lap: {is: "l_b_rqd(dia_b=dia_lap, bond_stated=bond_lap, sigma_sd=share_used(used_stated=used_lap) * f_yd_lap)", unit: mm}
  l_0_lap: {is: "max(alpha_2_lap * alpha_6 * l_b_lap, 15 * dia_lap, 200)", unit: mm}

  # End supports. The bars carry the shear times the shift of the moment diagram, at the steepest strut that the links allow.
  on_end_support: shape != "slab" and support != "cantilever" and end_zone
  V_end: {is: V_uls_max if support == "simple" else V_Ed, unit: kN}
  cot_end: min(max(V_end * s_w / (legs * A_w1 * 0.9 * d * f_ywd), 1), 2.5)
  a_l: {is: 0.45 * d * cot_end if has_links else d, unit: mm}
  F_E: {is: "max((V_end * a_l + min(My, 0)) / (0.9 * d) + max(N, 0), 0)", unit: kN}
  monolithic_end:
    is: not precast
    default: "true"
    assumption:
      uk: Не вказано, чи елемент збірний (precast); його прийнято монолітним.
      ru: Не указано, сборный ли элемент (precast); он принят монолитным.
      en: The member is not said to be precast (precast); it is taken as cast in place.
  hinged_end: >-
    shape != "slab" and monolithic_end
    and (support == "simple" or support == "continuous" and not (given(span_position) and span_position == "interior"))

provisos:
  bar_is_ribbed:
    that: ribbed_bar
    otherwise:
      uk: Формула зчеплення стосується лише стрижнів періодичного профілю відомого класу (steel або base).
      ru: Формула сцепления относится только к стержням периодического профиля известного класса (steel или base).
      en: The bond formula holds only for ribbed bars of a known class (steel or base).
