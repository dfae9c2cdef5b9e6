topic: strength.punching
document: dstu-156
clause: "4.8.3, 4.8.4.1, 4.8.5.1"
evidence: secondary
title:
  uk: Продавлювання на основному контрольному периметрі
  ru: Продавливание на основном контрольном периметре
  en: Punching at the basic control perimeter
breach:
  uk: Плита не сприймає продавлювальної сили з моментами.
  ru: Плита не воспринимает продавливающей силы с моментами.
  en: The slab does not carry the punching force with its moments.
kinds: [joint]
rows: uls
let:
  f_ywd_ef: {is: "min(250 + 0.25 * d_joint, f_ywd_j)", unit: MPa}
  A_sw: {is: n_per_row * A_j1, unit: mm2}
  # The formula counts the rows within 1.5d, so no more are counted than there are.
  v_Rd_cs: {is: "0.75 * v_Rd_c + min(1.5 * d_joint / s_r, n_rows) * A_sw * f_ywd_ef / (u_1 * d_joint)", unit: MPa}
  v_Rd: {is: "max(v_Rd_c, v_Rd_cs) if has_joint_links and v_Ed > v_Rd_c else v_Rd_c", unit: MPa}
require: v_Ed <= v_Rd
pass_needs:
  - no_opening_near
  - that: v_Ed <= v_Rd_c or s_first <= 0.5 * d_joint and s_r <= 0.75 * d_joint
    otherwise:
      uk: Похила тріщина може пройти повз перший ряд поперечної арматури або між рядами.
      ru: Наклонная трещина может пройти мимо первого ряда поперечной арматуры или между рядами.
      en: The inclined crack may pass inside the first row of links, or between rows.
assumes:
  - uk: F — сила за вирахуванням відпору всередині периметра; нормальні напруження в площині плити не враховано.
    ru: F — сила за вычетом отпора внутри периметра; нормальные напряжения в плоскости плиты не учтены.
    en: F is net of any pressure within the perimeter; stress in the slab's plane is not counted.
examples:
  - name: Eurocode material values
    given: &joint {F_Ed: 600 kN, M_jx: 60 kNm, M_jy: 0, c_x: 400, c_y: 400, round_column: false, d_x: 200, d_y: 200, a_sx: 1.6, a_sy: 1.6,
                   f_ck: 30, gamma_c: 1.5, has_joint_links: true, f_ywd_j: 434.78, dia_j: 10, n_per_row: 8, s_r: 150, s_first: 80, n_rows: 3}
    expect: {u_1: 4113.3, beta: 1.1449, v_Ed: 0.8351, v_Rd_c: 0.6923, v_Rd_cs: 0.9775, status: pass}
  - {given: {<<: *joint, has_joint_links: false}, expect: {status: fail}}
  - name: An edge column, with the force inwards
    given: {<<: *joint, edge_x: 0, F_Ed: 300 kN, M_jy: 15 kNm}
    expect: {u_1: 2456.6, u_1_red: 2056.6, beta: 1.262, status: pass}
  - name: A corner column
    given: {<<: *joint, edge_x: 0, edge_y: 0, F_Ed: 300 kN, M_jy: 15 kNm}
    expect: {u_1: 1428.3, beta: 1.389, status: pass}
  - {given: {<<: *joint, round_column: true}, expect: {u_1: 3769.9, beta: 1.1571, status: pass}}
