# Resistances are given at the row's own station: a load `q` that surely lies over the crack is added to them.
let:
  Q: {is: V_Ed, unit: kN}
  Q_0: {is: R_bt * b_w * h_0, unit: kN}
  q_1:
    is: q_load if direction == "z" else 0
    unit: kN/m
    default: "0"
    assumption:
      uk: Розподілене навантаження над похилою тріщиною (q) не задано й не враховано.
      ru: Распределённая нагрузка над наклонной трещиной (q) не задана и не учтена.
      en: No distributed load over the inclined crack is given (q), and none is counted.
  P_t: {is: total(sigma_sp_low * A_bar if tension_bar else 0) if P > 0 else 0, unit: kN}
  phi_n_axial: {is: "min(0.1 * (P_t - N) / Q_0, 0.5) if P_t >= N else max(0.2 * (P_t - N) / Q_0, -0.8)", evidence: recalled}
  phi_n: 0 if N == 0 and P == 0 else phi_n_axial
  phi_b3: "0.6"
  phi_b4: {is: "1.5", evidence: recalled}

  # Concrete alone, 3.32. The worst crack is no longer than 2.5·h_0 and ends at the first point load.
  M_b4: {is: phi_b4 * (1 + phi_n) * Q_0 * h_0, unit: kNm}
  c_b_max: {is: "min(phi_b4 / phi_b3 * h_0, shear_span) if given(shear_span) else phi_b4 / phi_b3 * h_0", unit: mm}
  c_b: {is: "min(sqrt(M_b4 / q_1), c_b_max) if q_1 > 0 else c_b_max", unit: mm}
  Q_ub: {is: "min(M_b4 / c_b + q_1 * c_b, 2.5 * Q_0)", unit: kN}

  # With links, 3.31. The limits on c_0 and Q_b are what the textbook's Q = 2·√(M_b·q_sw) lacks.
  n_w:
    is: legs
    default: 2 if kind == "column" else 0
    assumption:
      uk: Кількість гілок уздовж осі y не задано (links.legs_y); прийнято дві в колоні й жодної в інших елементах.
      ru: Число ветвей вдоль оси y не задано (links.legs_y); приняты две в колонне и ни одной в других элементах.
      en: The legs along y are not given (links.legs_y); two are taken in a column and none in other members.
  links_on_welds:
    is: links_welded
    default: "true"
    assumption:
      uk: Не задано links.welded; тонкі хомути класу А-III прийнято привареними, зі зниженим опором.
      ru: Не задано links.welded; тонкие хомуты класса А-III приняты приваренными, с пониженным сопротивлением.
      en: links.welded is not given; thin A-III links are taken as welded, with a lower strength.
  R_sw_welded: {is: "255", unit: MPa, evidence: recalled}
  R_sw: {is: 'min(f_ywd, R_sw_welded) if link_class == "A-III" and dia_w < dia_max / 3 and links_on_welds else f_ywd', unit: MPa}
  A_sw: {is: n_w * A_w1, unit: mm2}
  q_sw: {is: R_sw * A_sw / s_w, unit: kN/m}
  phi_f: min(0.75 * min(b_f - b_w, 3 * h_f) * h_f / (b_w * h_0), 0.5) if h_f > 0 else 0
  k_f: min(1 + phi_f + phi_n, 1.5)
  Q_b_min: {is: phi_b3 * k_f * Q_0, unit: kN}
  # Links weaker than Q_b,min / 2h_0 count with a concrete term lowered to match.
  Q_b_low: {is: "min(Q_b_min, 2 * h_0 * q_sw)", unit: kN, evidence: recalled}
  M_bw: {is: 2 / phi_b3 * Q_b_low * h_0, unit: kNm}
  c_0r: {is: sqrt(M_bw / q_sw), unit: mm}
  c_w_max: {is: "min(2 / phi_b3 * h_0, shear_span) if given(shear_span) else 2 / phi_b3 * h_0", unit: mm}
  c: {is: "argmax(-Q_c, min(0.8 * h_0, c_w_max), c_w_max) if q_1 > 0 or c_0r < h_0 else c_w_max", unit: mm}
  c_0: {is: "min(max(c_0r, h_0), 2 * h_0, c) if c > h_0 else min(c_0r, c)", unit: mm, evidence: recalled}
  Q_b: {is: "min(M_bw / c, 2.5 * Q_0)", unit: kN}
  # Only the planes of bends that every crack of this length must cross.
  Q_inc:
    is: >-
      floor(c_0 / s_inc) * f_ywd_inc * A_inc * sin(alpha_inc)
      if has_bent_bars and direction == "z" and given(s_inc) else 0
    unit: kN
  Q_c: {is: Q_b + q_sw * c_0 + Q_inc + q_1 * c, unit: kN}
  # A crack may pass between two links.
  Q_s_max: {is: M_b4 / s_w, unit: kN}
  s_max: {is: M_b4 / Q, unit: mm}
  links_count: has_links and shape not in ("circle", "ring") and A_sw > 0
  Q_u: {is: "max(Q_ub, min(Q_c, Q_s_max)) if links_count else Q_ub", unit: kN}

provisos:
  # The code is silent on shear in two directions. This only withholds a pass; `u` is the rule's own.
  shear_mainly_one_way:
    that: u ** 2 + other_direction(u) ** 2 <= 1
    otherwise:
      uk: Поперечні сили значні в обох напрямках, а правила для їх спільної дії немає.
      ru: Поперечные силы значительны в обоих направлениях, а правила для их совместного действия нет.
      en: The shear is high in both directions, and there is no rule for their joint action.
  shear_without_profile:
    that: not has_profile or u <= 1
    otherwise:
      uk: Без жорсткої арматури поперечна сила не сприймається, а правила для стінки профілю немає.
      ru: Без жёсткой арматуры поперечная сила не воспринимается, а правила для стенки профиля нет.
      en: Without its profile the section does not carry the shear, and no rule counts the profile's web.
