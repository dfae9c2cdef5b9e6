# Crack categories, and the state of a section under service forces. Stresses and deflections use these too.
let:
  site:
    is: environment
    default: >-
      "indoor" if not any(exposure not in ("X0", "XC1"))
      else "outdoor" if not any(exposure not in ("X0", "XC1", "XC3", "XC4", "XF1")) else "groundwater"
    assumption:
      uk: Умови експлуатації (environment) не задано. X0 і XC1 прийнято за закрите приміщення; XC3, XC4 і XF1 — за відкрите повітря; решту класів — за ґрунт зі змінним рівнем води.
      ru: Условия эксплуатации (environment) не заданы. X0 и XC1 приняты за закрытое помещение; XC3, XC4 и XF1 — за открытый воздух; остальные классы — за грунт с переменным уровнем воды.
      en: No environment is given. X0 and XC1 count as indoors; XC3, XC4 and XF1 as outdoors; other classes as soil with a varying water table.
  aggressive: >-
    any(exposure not in ("X0", "XC1", "XC2", "XC3", "XC4", "XF1", "XF3"))
    if given(exposure) or not given(environment) else false

  # The larger group is the more sensitive to corrosion. Strands of 6 and 9 mm have wires of 2 and 3 mm.
  thin_wire: dia < 3.5 if steel_class in ("V-II", "Vr-II") else steel_class == "K-7" and dia < 10.5
  group_by_strength:
    is: 1 if f_yd_bar <= 510 else 2 if f_yd_bar <= 815 else 3
    assumption:
      uk: Клас арматури (base) не задано; групу за тріщиностійкістю прийнято за міцністю — до 510 МПа як для А-IV, до 815 МПа як для А-VI, вище як для тонкого дроту.
      ru: Класс арматуры (base) не задан; группа по трещиностойкости принята по прочности — до 510 МПа как для А-IV, до 815 МПа как для А-VI, выше как для тонкой проволоки.
      en: The steel has no base class, so its crack limits follow its strength, as for A-IV up to 510 MPa, as for A-VI up to 815 MPa, and as for thin wire above that.
  steel_group: >-
    largest(group_by_strength if steel_class == "" else 3 if thin_wire else steel_in_service(steel_class, "group"))
  holds_fluid: retains in ("liquid", "gas")
  # Wholly stretched: the pull lies within the outline, so a crack may run right through.
  leaks: holds_fluid and (kind == "tie" or any(N > 0 and abs(My) <= N * h / 2 and abs(Mz) <= N * b / 2))
  k_crc: >-
    1 if crack_category == 1 or leaks else 2 if crack_category == 2 else crack_categories(site, steel_group)
  category_1:
    is: "1"
    assumption:
      uk: 1-ша категорія тріщиностійкості — утворення тріщин не допускається.
      ru: 1-я категория трещиностойкости — образование трещин не допускается.
      en: Crack category 1, in which no cracks may form.
  category_2:
    is: "2"
    assumption:
      uk: 2-га категорія тріщиностійкості — обмежене нетривале розкриття тріщин з подальшим надійним закриттям.
      ru: 2-я категория трещиностойкости — ограниченное непродолжительное раскрытие трещин с последующим надёжным закрытием.
      en: Crack category 2, in which cracks may open briefly to a limited width and must close again.
  category_3:
    is: "3"
    assumption:
      uk: 3-тя категорія тріщиностійкості — обмежене нетривале й тривале розкриття тріщин.
      ru: 3-я категория трещиностойкости — ограниченное непродолжительное и продолжительное раскрытие трещин.
      en: Crack category 3, in which short- and long-term widths are limited.
  crack_class: category_1 if k_crc == 1 else category_2 if k_crc == 2 else category_3

  # Table 1 limits permeability and Table 2 protects the steel. A project's own limits can only tighten them.
  a_1_code:
    is: >-
      min(crack_width_short(site, steel_group), 0.2 if crack_class < 3 else 0.3 if retains != "none" else 0.4)
    unit: mm
  a_2_code:
    is: >-
      min(crack_width_long(site, steel_group), 0.2 if retains != "none" else 0.3) if crack_class == 3 else a_1_code
    unit: mm
  a_crc1_u: {is: "min(a_1_code, w_short_limit) if given(w_short_limit) else a_1_code", unit: mm}
  a_crc2_u: {is: "min(a_2_code, w_long_limit) if given(w_long_limit) else a_2_code", unit: mm}
  long_width_limited: crack_class == 3 or given(w_long_limit)

  # Calling a definition with sustained=true works it out for the long-term part of the row.
  sustained: "false"
  M_n: {is: M_side_long if sustained else M_side, unit: kNm}
  N_n: {is: N_long if sustained else N, unit: kN}
  My_n: {is: My_long if sustained else My, unit: kNm}
  Mz_n: {is: Mz_long if sustained else Mz, unit: kNm}
  P_n: {is: P, unit: kN}
  upright: face in ("bottom", "top")
  # A slight sideways moment is counted in the upright plane, through sigma_cross and the elastic bar stress.
  examined: >-
    (M_side >= 0 or M_side_long > 0 or N != 0 or N_long != 0 or P > 0) if upright
    else max(M_side, M_side_long) > 0 and max(M_side, M_side_long) > 0.25 * R_bt_ser * I_c / y_c
  skew: (Mz_n if upright else My_n) != 0 or not symmetric and shape == "polygon"

  # Formation, 4.5 to 4.7.
  W_red: {is: I_red(E_b) / y_red(E_b), unit: mm3}
  S_bars: {is: A_red(E_b) * (h_side - y_red(E_b)) - A_c * (h_side - y_c), unit: mm3}
  x_pl:
    is: >-
      root(x_pl * (A_within(x_pl) + A_red(E_b) - A_c) - S_within(x_pl) - S_bars
      - (h_side - x_pl) * (A_c - A_within(x_pl)) / 2, 0, h_side)
    unit: mm
  I_b0: {is: I_within(x_pl) - 2 * x_pl * S_within(x_pl) + x_pl ** 2 * A_within(x_pl), unit: mm4}
  I_s0: {is: total(E_s_bar / E_b * A_bar * (depth_bar - x_pl) ** 2), unit: mm4}
  S_b0: {is: A_c * (h_side - y_c) - S_within(x_pl) - x_pl * (A_c - A_within(x_pl)), unit: mm3}
  W_pl_any: {is: 2 * (I_b0 + I_s0) / (h_side - x_pl) + S_b0, unit: mm3, evidence: recalled}
  W_pl:
    is: 1.75 * W_red if shape == "rectangle" or shape == "tee" and face == "bottom" else W_pl_any
    unit: mm3
  phi_core: min(max(1.6 - uncracked_compression(N_n, My_n, Mz_n, E_b) / R_b_ser, 0.7), 1)
  r_k:
    is: >-
      W_pl / (2 * A_red(E_b) - A_c) if N_n > P_n
      else W_red / A_red(E_b) if N_n == 0 and P_n == 0 else phi_core * W_red / A_red(E_b)
    unit: mm
  # The rows' moments are about the gross centroid.
  y_shift: {is: y_c - y_red(E_b), unit: mm}
  M_red: {is: M_n - (N_n - P) * y_shift - P * e_p, unit: kNm}
  # What bending in the other plane adds at a corner.
  sigma_cross:
    is: >-
      max(uncracked_tension(N_n, My_n, Mz_n, E_b) - (N_n - P) / A_red(E_b)
      - max(M_red / W_red, -M_red * (h_side - y_red(E_b)) / I_red(E_b)), 0) if skew else 0
    unit: MPa
  M_r: {is: M_n + N_n * (r_k - y_shift) + sigma_cross * W_red, unit: kNm}
  # Bars restrain shrinkage and so stretch the concrete. The design guide neglects this up to 1 % of steel.
  sigma_shr: {is: 40 if B_class <= 35 else 50 if B_class <= 40 else 60, unit: MPa, evidence: recalled}
  M_shr:
    is: >-
      sigma_shr * max(A_sl * (h_0 - h_side + y_red(E_b) + r_k) - A_sc * (h_side - y_red(E_b) - a_sc - r_k), 0)
      if P == 0 and A_sl > 0.01 * b_w * h_0 else 0
    unit: kNm
  M_rp: {is: P_n * (e_p - y_shift + r_k) - M_shr, unit: kNm}
  M_crc: {is: (1 - lambda_p) * (R_bt_ser * W_pl + M_rp), unit: kNm}
  cracks: M_r > M_crc
  cracked: cracks or cracks(sustained=true)

  # Cracks that transfer leaves in the opposite face weaken this one, 4.6.
  k_transfer:
    is: sigma_con * total(A_bar if is_tendon else 0) / P
    default: "1.5"
    assumption:
      uk: Початкове напруження (prestressing.initial) не задано; для тріщин від обтиснення прийнято, що втрачено його третину.
      ru: Начальное напряжение (prestressing.initial) не задано; для трещин от обжатия принято, что потеряна его треть.
      en: No prestressing.initial is given; for cracks at transfer, a third of it is taken as lost.
  R_bt_transfer:
    is: R_bt_ser * min(R_bp / B_class, 1) ** (2 / 3)
    unit: MPa
    default: R_bt_ser * 0.5 ** (2 / 3)
    assumption:
      uk: Передатну міцність (prestressing.transfer_strength) не задано; прийнято найменшу, половину класу бетону.
      ru: Передаточная прочность (prestressing.transfer_strength) не задана; принята наименьшая, половина класса бетона.
      en: No prestressing.transfer_strength is given; the least, half the class, is taken.
  M_own:
    is: M_transfer
    unit: kNm
    default: "0"
    assumption:
      uk: Момент від власної ваги під час обтиснення (prestressing.transfer_moment) не задано й не враховано.
      ru: Момент от собственного веса при обжатии (prestressing.transfer_moment) не задан и не учтён.
      en: No prestressing.transfer_moment is given, so self-weight does not relieve the section at transfer.
  sigma_transfer: {is: "uncracked_tension(0, M_own, 0, E_b, k_transfer)", unit: MPa}
  phi_m_p: >-
    min(max((1.75 if shape == "rectangle" else 1.25 if shape == "i" else 1.5) * R_bt_transfer
    / max(sigma_transfer, 0.001), 0.45), 1)
  delta_p: min(y_red(E_b) / (h_side - y_red(E_b)) * A_sl / (A_sl + A_sc), 1.4)
  lambda_p:
    is: max(1.5 - 0.9 / delta_p, 0) * (1 - phi_m_p) if P > 0 and e_p > 0 and A_sl > 0 else 0
    evidence: recalled
  P_ef: {is: (1 - lambda_p) * P_n, unit: kN}

  # Accuracy of tensioning, 1.27. It counts in formation and closure, but not in widths or deflections.
  by_heating:
    is: tensioning == "electrothermal"
    default: "true"
    assumption:
      uk: Спосіб натягу (prestressing.tensioning) не задано; прийнято менш точний, електротермічний.
      ru: Способ натяжения (prestressing.tensioning) не задан; принят менее точный, электротермический.
      en: No prestressing.tensioning is given; the less accurate, electrothermal, is taken.
  sigma_sp_set: {is: sigma_con if given(sigma_con) else P / total(A_bar if is_tendon else 0), unit: MPa}
  gamma_sp_ser:
    is: >-
      1 - min(max(0.5 * (30 + 360000 / length) / sigma_sp_set * (1 + 1 / sqrt(total(1 if is_tendon else 0))), 0.1), 1)
      if by_heating else 0.9
    evidence: recalled
  P_low: {is: gamma_sp_ser * P if P > 0 else 0, unit: kN}

  # The cracked section, 4.28. A round void counts as a square of side 0.9 d.
  b_e: {is: b_side - 0.9 * n_voids * d_void if shape == "hollow_core" else b_w, unit: mm}
  # No more of a flange than strength may count, 3.16.
  b_overhang:
    is: >-
      min((b_f - b_w) / 2, length / 6 if given(length) else 6 * h_f,
      b_f if given(flange) and (flange == "cross_ribbed" or flange == "ribbed" and h_f >= 0.1 * h_side) else 6 * h_f)
    unit: mm
  b_fe: {is: b_side if shape == "hollow_core" else b_w + 2 * b_overhang if b_f > b_w else b_w, unit: mm}
  h_fe: {is: t_shell + 0.05 * d_void if shape == "hollow_core" else h_f, unit: mm}
  N_tot: {is: P_ef - N_n, unit: kN}
  M_s: {is: M_n + N_tot * (y_c - h_side + h_0) - P_ef * e_p, unit: kNm}
  e_s_tot: {is: "abs(M_s) / max(abs(N_tot), 1)", unit: mm}
  # The pull lies between the chords. 1 N·mm absorbs rounding where the bars lie on the axis.
  through: N_tot < 0 and M_s <= 1
  tabulated: shape == "rectangle" or upright and shape in ("tee", "i", "hollow_core")
  bars_in_crack: A_sl > 0 or through
  nu_ser: "0.45"
  alpha_ser: E_s_t / E_b
  # Judged at yield, so that the answer does not jump as the moment grows.
  A_sc_ser:
    is: >-
      A_sc if a_sc * (1.8 + (b_fe * h_0 + 5 * A_sl * f_yd_t / R_b_ser) / (10 * A_sl * alpha_ser)) <= h_0 else 0
    unit: mm2
  t_f_ser: {is: h_fe if b_fe > b_e else 2 * a_sc, unit: mm}
  phi_f_ser: ((b_fe - b_e) * h_fe + alpha_ser * A_sc_ser / (2 * nu_ser)) / (b_e * h_0)
  delta_ser: M_s / (b_e * h_0 ** 2 * R_b_ser)
  lambda_ser: phi_f_ser * (1 - t_f_ser / (2 * h_0))
  xi_N:
    is: (1.5 + phi_f_ser) / (11.5 * max(e_s_tot / h_0, 0.5) - 5) if N_tot > 0 else -(1.5 + phi_f_ser) / (11.5 * e_s_tot / h_0 + 5)
    evidence: recalled
  xi_ser: >-
    min(max(1 / (1.8 + (1 + 5 * (delta_ser + lambda_ser)) * b_e * h_0 / (10 * A_sl * alpha_ser))
    + (xi_N if N_tot != 0 else 0), 0.01), 1)
  z_web: {is: h_0 * (1 - (t_f_ser / h_0 * phi_f_ser + xi_ser ** 2) / (2 * (phi_f_ser + xi_ser))), unit: mm}
  in_flange_ser: b_fe > b_e and xi_ser * h_0 < h_fe
  # Where the axis rises into the flange as the moment grows, the lever arm stays what it was at the flange's soffit.
  z_flange:
    is: min(z_web(b_e=b_fe), h_0 - h_fe / 2 if xi_ser(delta_ser=0) * h_0 >= h_fe else h_0)
    unit: mm
  z_ser:
    is: >-
      min(z_flange if in_flange_ser else z_web,
      0.97 * e_s_tot if N_tot > 0 else h_0 - a_sc if N_tot < 0 else h_0)
    unit: mm

  # The stress that the load adds to the outer bars at a crack, 4.15.
  delta_n: >-
    max(h_side - min(xi_ser, 0.5) * h_0 - a_t, h_0 * (1 - min(xi_ser, 0.5))) / (h_0 * (1 - min(xi_ser, 0.5)))
    if a_t < h_side - h_0 else 1
  sigma_s_arm: {is: "max(M_s - N_tot * z_ser, 0) / (A_sl * z_ser) * delta_n if M_s > 0 else 0", unit: MPa}
  sigma_s_el:
    is: max(cracked_steel_stress(N_n, My_n, Mz_n, E_b, 1 - lambda_p), 0)
    unit: MPa
    assumption:
      uk: Для косого згину, наскрізних тріщин і перерізів, яких не охоплюють формули норм, напруження арматури знайдено з пружного розрахунку перерізу з тріщиною.
      ru: Для косого изгиба, сквозных трещин и сечений, не охваченных формулами норм, напряжение арматуры найдено упругим расчётом сечения с трещиной.
      en: In biaxial bending, with through cracks and in shapes that the code's formulas do not cover, the steel stress is that of the elastic cracked section.
  sigma_s:
    is: sigma_s_el if through or not tabulated else max(sigma_s_arm, sigma_s_el) if skew else sigma_s_arm
    unit: MPa
  R_s_ser:
    is: f_yk_bar
    unit: MPa
    default: f_yd_bar
    assumption:
      uk: Нормативний опір арматури не задано; замість нього прийнято розрахунковий.
      ru: Нормативное сопротивление арматуры не задано; вместо него принято расчётное.
      en: The steel has no characteristic_strength; its design strength stands in for it.

  # The width of a normal crack under short-term action, 4.14.
  eta_by_strength:
    is: 1.4 if dia <= 5 or f_yd_bar > 815 and dia <= 8 else 1.3 if f_yd_bar < 280 else 1.2 if f_yd_bar > 815 else 1
    assumption:
      uk: Клас арматури (base) не задано. Дріт і стрижні, слабші за А-II, прийнято гладкими, решту стрижнів — періодичного профілю.
      ru: Класс арматуры (base) не задан. Проволока и стержни слабее А-II приняты гладкими, остальные стержни — периодического профиля.
      en: The steel has no base class. Wire, and bars weaker than A-II, count as plain; other bars as ribbed.
  eta_bar: eta_by_strength if steel_class == "" else steel_in_service(steel_class, "eta")
  eta_ser: largest(eta_bar if tension_bar or A_sl == 0 else 1)
  # A stretched flange is counted and compressed overhangs are not.
  mu_ser:
    is: min(A_sl / (A_within(h_0) - ((max(b_fe, b_f) - b_e) * h_fe if tabulated else 0)), 0.02)
    unit: "%"
  delta_a:
    is: 1 if through else min(max((20 * a_t / h_side - 1) / 3, 1), 3)
    evidence: recalled
  a_crc:
    is: >-
      (1.2 if N > 0 or N_long > 0 else 1) * delta_a * eta_ser * sigma_s / (E_s_t if A_sl > 0 else E_s)
      * 20 * (3.5 - 100 * mu_ser) * (dia_t if A_sl > 0 else dia_max) ** (1 / 3)
    unit: mm
    evidence: recalled
  phi_l_ser: {is: 1.75 if site == "groundwater" else 1.6 - 15 * mu_ser, evidence: recalled}

  # Inclined cracks, 4.17.
  Q_ser:
    is: V_ser_long if sustained else V_ser
    unit: kN
    default: V_uls_max
    assumption:
      uk: У рядках sls немає поперечної сили; прийнято найбільшу розрахункову, всю як тривалу.
      ru: В строках sls нет поперечной силы; принята наибольшая расчётная, вся как длительная.
      en: The sls rows have no shear; the largest design shear is taken, all of it long-term.
  # No more than for class B30. Compression and prestress are not credited, as the prestress may be undeveloped here.
  R_bt_inc: {is: "min(R_bt_ser, 1.8)", unit: MPa, evidence: recalled}
  phi_n_ser: -min(0.2 * max(N_n, 0) / (R_bt_inc * b_w * h_0), 0.8)
  Q_b1: {is: 0.8 * 1.5 * (1 + phi_n_ser) * R_bt_inc * b_w * h_0 ** 2 / (2 * h_0), unit: kN, evidence: recalled}
  A_sw_ser: {is: (legs if upright or given(legs) or kind != "column" else 2) * A_w1, unit: mm2}
  sigma_sw_ser: {is: (Q_ser - Q_b1) * s_w / (A_sw_ser * h_0) if Q_ser > Q_b1 else 0, unit: MPa}
  eta_w_by_strength:
    is: 1.4 if dia_w <= 5 else 1.3 if f_ywd < 280 else 1
    assumption:
      uk: Клас хомутів (base) не задано; дріт і стрижні, слабші за 280 МПа, прийнято гладкими.
      ru: Класс хомутов (base) не задан; проволока и стержни слабее 280 МПа приняты гладкими.
      en: The links have no base class; wire, and bars weaker than 280 MPa, count as plain.
  eta_w: eta_w_by_strength if link_class == "" else steel_in_service(link_class, "eta")
  a_crc_w:
    is: >-
      0.6 * sigma_sw_ser * dia_w * eta_w
      / (E_sw * dia_w / h_0 + 0.15 * E_b * (1 + 2 * E_sw / E_b * A_sw_ser / (b_w * s_w))) if Q_ser > Q_b1 else 0
    unit: mm
  phi_l_w: 1.75 if site == "groundwater" else 1.5
  # Without links the strength check already keeps inclined cracks from forming.
  web_has_links: shape != "slab" and (has_links or kind == "beam" and not without_links)

provisos:
  no_profile_in_service:
    that: not has_profile
    otherwise:
      uk: Для перерізів із жорсткою арматурою методу розрахунку за другою групою граничних станів немає.
      ru: Для сечений с жёсткой арматурой метода расчёта по второй группе предельных состояний нет.
      en: There is no method for the service state of a section with an encased profile.
  # `holds` is the rule's own. Design shear can show that a member passes, but not that it fails.
  service_shear_given:
    that: given(V_ser) or holds
    otherwise:
      uk: За розрахункової поперечної сили умова не виконується; задайте Qz або Qy в рядках sls.
      ru: При расчётной поперечной силе условие не выполняется; задайте Qz или Qy в строках sls.
      en: The condition is not met under the design shear; give Qz or Qy in the sls rows.
