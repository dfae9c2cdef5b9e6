let:
  Q: {is: V_Ed_long if sustained else V_Ed, unit: kN}
  sheared: shape != "slab" and Q > 0
  q_stated:
    is: q_load if upright else 0
    unit: kN/m
    default: "0"
    assumption:
      uk: Розподілене навантаження над похилою тріщиною (q) не задано й не враховано.
      ru: Распределённая нагрузка над наклонной трещиной (q) не задана и не учтена.
      en: No distributed load over the inclined crack is given (q), and none is counted.
  q: {is: "q_stated * min(Q / V_Ed, 1) if sustained and q_stated > 0 else q_stated", unit: kN/m}

  # Axial force, 8.1.34. A beam gains nothing from it unless prestressed.
  N_n: {is: gamma_sp * P - N_d, unit: kN}
  EA_s: total(E_s_bar * A_bar) if A_s > 0 else 0
  s_n: N_n / (R_b * A_c + 0.002 * EA_s) if N_n > 0 else N_n / (R_bt * A_c + 0.0001 * EA_s)
  phi_n1: max(min(1 + s_n, 1 if kind in ("beam", "slab") and P == 0 else 1.25, 2.5 * (1 - s_n)) if s_n > 0 else 1 + s_n / 2, 0)
  phi_n: min(phi_n1(gamma_sp=gamma_sp_low), phi_n1(gamma_sp=gamma_sp_high)) if P > 0 else 1 if N_d == 0 else phi_n1
  Q_max: {is: 0.3 * (phi_n if N_n > 0 else 1) * R_b * b_w * h_0, unit: kN}

  # The inclined section of projection C, 8.1.33. It ends no further than the first point load, which is vertical.
  C_max: {is: "min(3 * h_0, shear_span) if given(shear_span) and upright else 3 * h_0", unit: mm}
  Q_0: {is: R_bt * b_w * h_0, unit: kN}
  Q_b1: {is: 0.5 * phi_n * Q_0, unit: kN}
  # Concrete alone. Under a very heavy load the worst section is at the support itself.
  C_far: {is: "min(max(Q / (2 * q), 0.6 * h_0), C_max) if q > 0 else C_max", unit: mm}
  C_b: {is: C_far if q == 0 or (Q - q * C_far) * C_far >= 0.6 * h_0 * Q else 0, unit: mm}
  Q_Cb: {is: Q - q * C_b, unit: kN}
  Q_b_ult: {is: "phi_n * Q_0 * min(1.5 * h_0 / max(C_b, 1), 2.5)", unit: kN}
  u_b: Q_Cb / Q_b_ult

  n_w:
    is: legs
    default: 2 if kind == "column" or given(links_closed) and links_closed else 0
    assumption:
      uk: Кількість гілок уздовж осі y не задано (links.legs_y); прийнято дві в колоні або за замкнених хомутів, інакше жодної.
      ru: Число ветвей вдоль оси y не задано (links.legs_y); приняты две в колонне или при замкнутых хомутах, иначе ни одной.
      en: The legs along y are not given (links.legs_y); two are taken in a column or with closed links, and otherwise none.
  A_sw: {is: n_w * A_w1, unit: mm2}
  R_sw: {is: "f_ywd if link_class != '' else min(f_ywd, 300)", unit: MPa}
  q_sw: {is: R_sw * A_sw / s_w, unit: kN/m}
  s_w_max: {is: Q_0 * h_0 / Q, unit: mm}
  has_legs: has_links and shape not in ("circle", "ring") and A_sw > 0
  links_count: has_legs and s_w <= s_w_max
  # Links weaker than 0.25·R_bt·b count with a concrete term lowered to match.
  Q_0w: {is: "min(Q_0, 4 * q_sw * h_0)", unit: kN}
  Q_b: {is: "phi_n * Q_0w * min(1.5 * h_0 / C, 2.5)", unit: kN}
  Q_sw: {is: "0.75 * q_sw * min(max(C, h_0), 2 * h_0, C_max)", unit: kN}
  Q_C: {is: "max(Q - q * C, 0)", unit: kN}
  Q_ult: {is: Q_b + Q_sw, unit: kN}
  C_short: {is: "min(max(h_0 * sqrt(2 * phi_n * Q_0w / (q_sw * h_0)), h_0), 2 * h_0, C_max)", unit: mm}
  C:
    is: >-
      argmax(Q_C / Q_ult, min(0.6 * h_0, C_max), C_max) if q > 0
      else C_short if Q_ult(C=C_short) <= Q_ult(C=C_max) else C_max
    unit: mm
  by_links: links_count and Q_C / Q_ult < u_b
  u_Q: Q_C / Q_ult if by_links else u_b

provisos:
  # The code is silent on shear in two directions of a bar. This only withholds a pass.
  shear_mainly_one_way:
    that: u_Q ** 2 + other_direction(u_Q) ** 2 <= 1
    otherwise:
      uk: Поперечні сили значні в обох напрямках, а правила для їх спільної дії немає.
      ru: Поперечные силы значительны в обоих направлениях, а правила для их совместного действия нет.
      en: The shear is high in both directions, and there is no rule for their joint action.
  shear_without_extras:
    that: not (has_profile or has_bent_bars or has_links and shape in ("circle", "ring")) or u_Q <= 1
    otherwise:
      uk: Без відгинів, кільцевих хомутів чи жорсткої арматури поперечна сила не сприймається, а правил для них немає.
      ru: Без отгибов, кольцевых хомутов или жёсткой арматуры поперечная сила не воспринимается, а правил для них нет.
      en: Without its bent bars, circular hoops or profile the section does not carry the shear, and no rule counts them.
