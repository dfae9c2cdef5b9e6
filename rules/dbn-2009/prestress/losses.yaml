topic: stress
document: en-1992
clause: "3.1.4, 3.3.2, 5.10.6"
clause_recalled: true
evidence: recalled
title:
  uk: Напруження після втрат
  ru: Напряжение после потерь
  en: Prestress after losses
breach:
  uk: Задане напруження після втрат (prestress) більше за обчислене, тож інші перевірки переоцінюють обтиснення.
  ru: Заданное напряжение после потерь (prestress) больше вычисленного, поэтому другие проверки переоценивают обжатие.
  en: The stated stress after losses (prestress) exceeds the computed one, so the other checks overrate the prestress.
applies: shape != "slab" and P > 0 and is_tendon
let:
  # Relaxation after 500 000 hours: bars, low-relaxation wire and strand, and ordinary wire and strand.
  mu: sigma_pm0 / f_pk
  k_relax: >-
    1.98 * 4 * exp(8 * mu) if f_yk_bar < 1000 else 0.66 * 2.5 * exp(9.1 * mu) if given(stabilised) and stabilised
    else 5.39 * 8 * exp(6.7 * mu)
  Delta_sigma_pr: {is: 1e-5 * k_relax * 500 ** (0.75 * (1 - mu)) * sigma_pm0, unit: MPa}
  # Shrinkage with cement of class N, on a cylinder strength of 0.8 of the cube's.
  RH:
    is: humidity
    default: "20"
    assumption:
      uk: Вологість повітря не задано (humidity); для усадки прийнято 20 %.
      ru: Влажность воздуха не задана (humidity); для усадки принято 20 %.
      en: No humidity is given; shrinkage is that at 20 %.
  k_h: min(max(1.15 - 0.0015 * 2 * A_c / u_c, 0.75), 1)
  eps_cd: {is: k_h * 0.85 * 660e-6 * exp(-0.012 * (0.8 * f_ck_cube + 8)) * 1.55 * (1 - (RH / 100) ** 3), unit: permil}
  eps_cs: {is: "eps_cd + 2.5e-6 * max(0.8 * f_ck_cube - 10, 0)", unit: permil}
  M_g:
    is: M_transfer
    unit: kNm
    default: "0"
    assumption:
      uk: Момент від власної ваги під час обтиснення не задано (prestressing.transfer_moment) й не враховано.
      ru: Момент от собственного веса при обжатии не задан (prestressing.transfer_moment) и не учтён.
      en: No self-weight moment at transfer is given (prestressing.transfer_moment), and none is counted.
  M_p0: {is: total(sigma_pm0 * A_bar * z_bar if is_tendon else 0), unit: kNm}
  sigma_c_QP: {is: "max(P_m0 / A_c + (M_p0 + M_g) * z_bar / I_y, 0)", unit: MPa}
  # A tendon's group is those in its half of the section.
  A_p_low: {is: total(A_bar if is_tendon and z_bar < 0 else 0), unit: mm2}
  A_p_high: {is: total(A_bar if is_tendon and z_bar >= 0 else 0), unit: mm2}
  alpha_p: E_s_bar / E_ser
  Delta_sigma_csr:
    is: >-
      (eps_cs * E_s_bar + 0.8 * Delta_sigma_pr + alpha_p * creep * sigma_c_QP)
      / (1 + alpha_p * (A_p_low if z_bar < 0 else A_p_high) / A_c * (1 + A_c * z_bar ** 2 / I_y) * (1 + 0.8 * creep))
    unit: MPa
  sigma_pm: {is: sigma_pm0 - Delta_sigma_csr, unit: MPa}
require: sigma_sp_bar <= sigma_pm
examples:
  - given: &bar {shape: rectangle, P: 100 kN, is_tendon: true, steel_class: A800, f_yk_bar: 765, E_s_bar: 190000, E_ser: 38000,
                 sigma_con: 660, tensioning: mechanical, prestress_method: pretensioned, slip: 2, l_bed: 19000, Delta_t: 0,
                 humidity: 60, f_ck_cube: 40, A_c: 180000, u_c: 1800, I_y: 5.4e9, A_bar: 900, z_bar: -250, creep: 2, sigma_sp_bar: 450}
    expect: {sigma_pm0: 640, Delta_sigma_pr: 68.22, eps_cs: 0.4135 permil, sigma_c_QP: 9.867, sigma_pm: 446.9, status: fail}
  - {given: {<<: *bar, sigma_sp_bar: 440}, expect: {status: pass}}
