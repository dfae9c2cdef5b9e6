# The textbook's method, with closed forms for its charts. θ is the share of the way from 1250 °C back to 20 °C.
# `strict` takes the lower critical temperature of concrete, rounds a column's core and caps the compression zone.
let:
  strict: "false"
  rho_dry: 100 * density / (100 + moisture)
  lambda_tem: book_concrete(aggregate, "A") + 450 * book_concrete(aggregate, "B")
  c_tem: book_concrete(aggregate, "C") + 450 * book_concrete(aggregate, "D")
  a_red: 1e6 * lambda_tem / ((c_tem + 50.4 * moisture) * rho_dry)  # mm²/s
  K_tem: book_layer(rho_dry)
  f_tem: {is: K_tem * sqrt(a_red), unit: mm}

  # Heating, (7.14) to (7.25). A hollow-core unit lasts 0.9 of a solid slab's time.
  tau: {is: "0.1", unit: min}
  tau_heated: {is: tau / 0.9 if shape == "hollow_core" else tau, unit: min}
  l_tem: {is: sqrt(60 * a_red * tau_heated), unit: mm}
  T_g: {is: 20 + 345 * log(8 * tau_heated + 1) / log(10), unit: degC}
  theta_g: (1250 - T_g) / 1230
  sides_heated: heated_left or shape == "tee"
  semi_infinite: not heated_top and h_fi >= 100
  L_b: {is: b_fi / 2 + f_tem, unit: mm}
  L_h: {is: (h_fi / 2 if heated_top else h_fi) + f_tem, unit: mm}
  Fo_b: (l_tem / L_b) ** 2
  Fo_h: (l_tem / L_h) ** 2
  u_tem: {is: b_fi / 2, unit: mm}  # from a side face
  v_tem: {is: h_fi / 2 if heated_top else h_fi, unit: mm}  # from the soffit, or the nearer face
  theta_u: plate_theta((u_tem + f_tem) / L_b, Fo_b) if sides_heated else 1
  theta_v: erf((v_tem + f_tem) / (2 * l_tem)) if semi_infinite else plate_theta((v_tem + f_tem) / L_h, Fo_h)
  T_point: {is: T_g - 1230 ** 2 * (theta_u - theta_g) * (theta_v - theta_g) / (T_g - 20), unit: degC}
  # A bar in a flange is heated from the flange's soffit too, and from the sides no more.
  z_in_flange: {is: z_fi - h_fi + h_flange, unit: mm}
  T_bar:
    is: >-
      1250 - 1230 * plate_theta((z_in_flange + f_tem) / (h_flange + f_tem), (l_tem / (h_flange + f_tem)) ** 2)
      if z_in_flange > 0 else
      T_point(u_tem=max(b_fi / 2 - abs(y_bar), 0), v_tem=min(z_fi, h_fi - z_fi) if heated_top else z_fi)
    unit: degC

  # The dead layer, (7.26) to (7.37).
  T_b_cr: {is: 'book_concrete(aggregate, "lower" if strict else "higher")', unit: degC}
  theta_cr: (1250 - T_b_cr) / 1230
  p_cr: (T_g - T_b_cr) * (T_g - 20) / 1230 ** 2
  theta_du: min(theta_g + p_cr / max(theta_v - theta_g, 1e-9), 1)
  theta_dv: min(theta_g + p_cr / max(theta_u - theta_g, 1e-9), 1)
  delta_u: {is: "max(plate_depth(theta_du, Fo_b) * L_b - f_tem, 0) if sides_heated and p_cr > 0 else 0", unit: mm}
  delta_v:
    is: >-
      0 if p_cr <= 0 else
      max(min(2 * l_tem * erfinv(theta_dv), L_h) if semi_infinite else plate_depth(theta_dv, Fo_h) * L_h, f_tem) - f_tem
    unit: mm
  b_tem: {is: "max(b_fi - 2 * delta_u, 1e-6)", unit: mm}
  h_tem: {is: "max(h_fi - 2 * delta_v, 1e-6)", unit: mm}

  # Strengths are raised to their means. Hot-rolled bars of later classes take the row of their yield strength.
  R_bu: {is: f_ck_fi / 0.83, unit: MPa}
  R_su: {is: f_yk_fi / 0.9, unit: MPa}
  R_scu: {is: "R_su if f_yk_fi <= 400 else min(f_yk_fi, f_ycd_bar) / 0.9", unit: MPa}
  later_class:
    is: >-
      "A-I" if steel_class in ("A240", "A240C") else "A-III" if steel_class in ("A400", "A400C")
      else "A-IV" if steel_class == "A600" else "A-V" if steel_class == "A800" else steel_class
    evidence: recalled
  steel_row: >-
    "At-III" if steel_grade in ("AT-III", "AT-IIIC") or steel_class in ("A-IIIv", "A-IIIv-stress")
    else "At-V" if steel_grade == "AT-V"
    else steel_class if steel_class in ("A-I", "A-II", "A-III", "A-IV", "A-V", "Vr-II") else later_class
  gamma_tem: >-
    0 if T_bar > 800 else min(book_steel("At-V", T_bar), book_steel("A-V", T_bar)) if strict and steel_row == "At-V"
    else book_steel(steel_row, T_bar)
  F_bar: {is: "R_su * A_bar * max(gamma_tem, 1e-9)", unit: kN}

  # Bending, (7.42) to (7.62) and (7.66) to (7.68). Depths are from the compressed face.
  sagging: My >= 0 or redistributes
  pulled_bar: z_bar < 0 if sagging else z_bar > 0
  d_tem_bar: {is: h_fi - z_fi if sagging else z_fi, unit: mm}
  F_s: {is: total(F_bar if pulled_bar else 0), unit: kN}
  h_0_tem: {is: "total(F_bar * d_tem_bar if pulled_bar else 0) / max(F_s, 1e-12)", unit: mm}
  F_sc_bar: {is: R_scu * A_bar * gamma_tem if d_tem_bar < h_fi / 4 else 0, unit: kN}
  F_sc_all: {is: total(F_sc_bar), unit: kN}
  a_tem: {is: "total(F_sc_bar * d_tem_bar) / max(F_sc_all, 1e-12)", unit: mm}
  F_sc: {is: "max(min(F_s - N, F_sc_all), 0)", unit: kN}
  delta_c: {is: (delta_v if heated_top else 0) if sagging else 1.05 * delta_v, unit: mm}
  h_0_net: {is: "max(h_0_tem - delta_c, 0)", unit: mm}
  b_w_tem: {is: 'b_tem - 0.9 * n_voids * d_void', unit: mm}
  b_f_tem: {is: 'b if shape == "tee" else b_tem', unit: mm}
  h_f_tem:
    is: >-
      0 if not sagging else t_shell + 0.05 * d_void if shape == "hollow_core"
      else max(h_flange - max(2 * l_tem * erfinv(theta_cr) - f_tem, 0), 0) if shape == "tee" else 0
    unit: mm
  A_b_tem: {is: "max(F_s - N - F_sc, 0) / R_bu", unit: mm2}
  x_tem: {is: A_b_tem / b_f_tem if A_b_tem <= b_f_tem * h_f_tem else h_f_tem + (A_b_tem - b_f_tem * h_f_tem) / b_w_tem, unit: mm}
  A_s_tem: {is: "max(total(A_bar if pulled_bar else 0), 1e-9)", unit: mm2}
  T_m: {is: total(A_bar * T_bar if pulled_bar else 0) / A_s_tem, unit: degC}
  alpha_s_tem: 1.2e-5 + 4.3e-9 * (T_m - (100 if largest(f_yk_fi) < 300 else 0))
  eps_s_tem: {is: F_s / A_s_tem / (E_s * book_modulus(T_m)) + 0.002, unit: permil}
  eps_tem: {is: 'alpha_s_tem * T_m - 20e-6 * book_concrete(aggregate, "alpha")', unit: permil}
  x_lim: {is: h_0_net * 0.0025 / (0.0025 + eps_s_tem + eps_tem), unit: mm}
  x_used: {is: "min(x_tem, x_lim if strict else h_0_net)", unit: mm}
  x_f_tem: {is: "min(x_used, h_f_tem)", unit: mm}
  M_about_bars:
    is: >-
      R_bu * (b_w_tem * x_used * (h_0_net - x_used / 2) + (b_f_tem - b_w_tem) * x_f_tem * (h_0_net - x_f_tem / 2))
      + F_sc * (h_0_tem - a_tem)
    unit: kNm
  # Compression bars that lie deeper than the block would only shorten the lever.
  M_tem_bars: {is: "max(M_about_bars, M_about_bars(F_sc=0)) if F_sc_all > 0 else M_about_bars", unit: kNm}
  y_tem: {is: "abs(total(F_bar * z_bar if pulled_bar else 0)) / max(F_s, 1e-12)", unit: mm}
  M_tem: {is: M_tem_bars + N * y_tem if N != 0 else M_tem_bars, unit: kNm}

  # A span with held ends, (7.64) corrected and (7.65). It counts as simply supported unless its top steel is ample.
  redistributes: kind in ("beam", "slab") and given(support) and support in ("continuous", "fixed")
  top_steel_ample: >-
    not has_zones and total(A_bar if z_bar > 0 else 0) >= 0.005 * A_c and given(l_top) and l_top >= length / 4
  M_sup: {is: M_tem(sagging=false) if top_steel_ample else 0, unit: kNm}
  # An end that hogs by less than a tenth of the span's moment is a pin. The share is normcheck's own.
  M_A: {is: M_sup if My_start < -0.1 * M_free else 0, unit: kNm}
  M_B: {is: M_sup if My_end < -0.1 * M_free else 0, unit: kNm}
  s_span: station / length
  M_free: {is: My - My_start * (1 - s_span) - My_end * s_span, unit: kNm}
  M_mechanism:
    is: >-
      M_tem + M_A * (1 - s_span) + M_B * s_span if given(loading) and loading == "point"
      else s_span * (1 - s_span) * (sqrt(max(M_tem + M_A, 0)) + sqrt(max(M_tem + M_B, 0))) ** 2
    unit: kNm
  book_is_final: not redistributes or top_steel_ample

  # Tension between the two groups of bars is shared by the lever rule.
  concentric: N > 0 and My == 0 and abs(total(A_bar * z_bar)) < A_s and (heated_top or largest(abs(z_bar)) < 1)
  z_low: {is: y_tem(sagging=true), unit: mm}
  z_high: {is: y_tem(sagging=false), unit: mm}
  N_low: {is: (N * z_high + My) / (z_low + z_high), unit: kN}
  between_bars: N > 0 and not redistributes and min(z_low, z_high) > 0 and 0 < N_low < N

  # Columns, (7.69).
  A_core_tem:
    is: >-
      b_fi * h_fi * core_share(p_cr, theta_g, f_tem / L_b, Fo_b, f_tem / L_h, Fo_h) if strict and p_cr > 0
      else b_tem * h_tem
    unit: mm2
  lambda_core: max(l_fi_y / h_tem, l_fi_z / b_tem)
  phi_tem: book_buckling(lambda_core) if lambda_core <= 36 else 0
  N_tem: {is: phi_tem * (R_bu * A_core_tem + total(R_scu * A_bar * gamma_tem)), unit: kN}

  # Capacity over load at the time τ, and the time at which it falls to 1.
  k_tem: >-
    N_tem / max(-N, 1e-9) if kind == "column" else total(F_bar) / N if concentric
    else min(F_s(sagging=true) / N_low, F_s(sagging=false) / (N - N_low)) if between_bars
    else (M_mechanism / M_free if M_free > 1 else 2) if redistributes
    else min(M_tem / abs(My), F_s / N if N > 0 else 2) if My != 0 else 2 if N <= 0 else 0
  k_u: k_tem(tau=t_u)
  t_u: {is: "root(min(k_u, 2) - 1, 0.1, 360)", unit: min}
  t_analytical:
    is: 0 if k_tem(tau=0.1) < 1 else 360 if k_tem(tau=360) >= 1 else t_u
    unit: min
    needs:
      - that: analytical_shown and member_in_range and fire_curve == "standard" and not is_protected
        otherwise:
          uk: Метод підручника призначено для незахищених елементів у стандартній пожежі.
          ru: Метод учебника предназначен для незащищённых элементов при стандартном пожаре.
          en: The textbook's method is for unprotected members in the standard fire.
      - that: >-
          kind != "wall" and symmetric and heated_bottom and heated_left == heated_right
          and (shape == "rectangle" or shape == "tee" and not heated_top
          or shape == "hollow_core" and not heated_left and not heated_top)
        otherwise:
          uk: Метод підручника має формули для прямокутних, таврових і пустотних перерізів, обігріваних симетрично, але не для стін.
          ru: Метод учебника имеет формулы для прямоугольных, тавровых и пустотных сечений, обогреваемых симметрично, но не для стен.
          en: The textbook's method has formulas for rectangles, tees and hollow-core units heated symmetrically, and none for walls.
      - that: >-
          shape == "rectangle" and heated_left and heated_top and N <= 0 and P == 0 and f_ck_fi < 36
          and abs(My) <= -N * h / 30 and abs(Mz) <= -N * b / 30
          if kind == "column" else Mz == 0 and not fire_buckles and (N <= 0 or not redistributes)
        otherwise:
          uk: Метод підручника охоплює згин в одній площині, розтяг і колони з бетону нижче B50 з випадковим ексцентриситетом, обігрівані з чотирьох боків.
          ru: Метод учебника охватывает изгиб в одной плоскости, растяжение и колонны из бетона ниже B50 со случайным эксцентриситетом, обогреваемые с четырёх сторон.
          en: The textbook's method covers bending in one plane, tension, and columns below B50 with accidental eccentricity that are heated on four sides.
      - that: >-
          not has_zones and max(My_start, My_end, -M_free) <= 0.01 * M_tem and -My <= max(M_tem(sagging=false), 0.01 * M_tem)
          if redistributes else N <= 0 or concentric or between_bars or abs(My) >= N * y_tem and My != 0
        otherwise:
          uk: Метод підручника не має формул для нерозрізного прольоту із зонами, з додатним чи завеликим опорним моментом, а також для розтягу, що стискає бетон з боку стрижнів.
          ru: Метод учебника не имеет формул для неразрезного пролёта с зонами, с положительным или чрезмерным опорным моментом, а также для растяжения, сжимающего бетон со стороны стержней.
          en: The textbook's method has no formulas for a continuous span with zones, or with a sagging or excessive end moment, or for tension that compresses the concrete on the side of the bars.
  t_strict: {is: t_analytical(strict=true), unit: min}
  R_book: {is: worst_case(t_analytical), unit: min}
  R_strict: {is: worst_case(t_strict), unit: min}

  # The method predicts the mean of furnace tests and runs cool, so a pass needs a fifth to spare.
  R_with_margin: {is: R_strict / 1.2 if shape != "hollow_core" or given(end_cages) else 0, unit: min}
  analytical_fails: analytical_decides and book_is_final and known(R_book) and R_book < R_req
  analytical_passes: analytical_decides and known(R_strict) and R_req <= R_with_margin
  analytical_asked: show_analytical or given(fire_method) and fire_method == "analytical"
