topic: strength.normal
document: snip-84
clause: "3.20, 3.24"
clause_recalled: true
evidence: secondary
title:
  uk: Позацентровий стиск за граничними зусиллями
  ru: Внецентренное сжатие по предельным усилиям
  en: Eccentric compression by limit forces
breach:
  uk: Стиснутий елемент не сприймає зусиль з урахуванням випадкового ексцентриситету й прогину.
  ru: Сжатый элемент не воспринимает усилий с учётом случайного эксцентриситета и прогиба.
  en: With its accidental eccentricity and deflection, the compressed member does not carry the forces.
# Under a small eccentricity the far face may be the weaker, so it is checked as the compressed one too.
applies: N < 0 and (limit_y if direction == "z" else limit_z and compressed) and M_side >= -N_c * h_side / 6
decides: limit_chosen and not by_core
rows: uls
sides: all
let:
  e_1: {is: eta * e_0 if M_side >= 0 else e_1_back if determinate else eta * e_a if M_p <= N_c * e_a else M_side / N_c, unit: mm}
  e: {is: e_1 + y_s, unit: mm}
  mild: (not given(f_ck_cube) and R_b <= 15.3 or given(f_ck_cube) and f_ck_cube <= 30) and not no_plateau and f_yd_bar <= 375 and not is_tendon
  sigma_el: sigma_scu * (omega * h_01 / x - 1) / (1 - omega / 1.1) + sigma_sp_low
  sigma_curved: {is: "min(sigma_el, f_yd_bar * (0.8 + 0.2 * (sigma_el - 0.8 * f_yd_bar) / (0.2 * f_yd_bar + 400)))", evidence: recalled}
  sigma_si: >-
    max(min((2 * (1 - x / h_01) / (1 - xi_R) - 1) * f_yd_bar if mild else sigma_curved if no_plateau else sigma_el,
    f_yd_bar), -R_sc)
  N_sx: {is: total(sigma_si * A_bar if tension_bar else 0), unit: kN}
  N_x: {is: R_b * A_b + N_sc - N_sx, unit: kN}
  N_max: {is: N_x(x=h_side), unit: kN}
  x: {is: "0 if x_1 <= 0 else x_1 if x_1 <= x_R else root(N_x - N_c, 0.001 * h_side, h_side)", unit: mm}
  Ne: {is: "max(N_c * e, 0)", unit: kNm}
  Ne_1: {is: "max(N_c * (e - z_s), 0)", unit: kNm}
  M_u: {is: M_b, unit: kNm}
  M_u1: {is: N_s * z_s - Delta_M_sc if deep_force else N_s * z_s, unit: kNm, evidence: recalled}
  crushed: x_1 > x_R and N_c > N_max
require:
  - {when: not stable, that: N_c < N_cr}
  - {when: crushed, that: N_c <= N_max}
  - {when: stable and not crushed and x_1 > 0, that: Ne <= M_u}
  - {when: stable and x_1 <= 0 and Ne_1 > 0, that: Ne_1 <= M_u1}
  - {when: stable and x_1 <= 0 and Ne_1 == 0, that: N_c <= N_sc}
pass_needs: [lengths_given, cantilever_length_doubled, moments_given, support_moment_given]
assumes:
  - uk: За граничними зусиллями використання — це відношення моментів відносно розтягнутої арматури; воно не пропорційне навантаженню.
    ru: По предельным усилиям использование — это отношение моментов относительно растянутой арматуры; оно не пропорционально нагрузке.
    en: By limit forces the utilisation is a ratio of moments about the tension steel, and is not proportional to the load.
examples:
  - name: The textbook's 400×500 column, by the general formula for N_cr
    given: &column {limit_y: true, direction: z, shape: rectangle, kind: column, compressed: true, lengths_known: true,
                    lacks_moment: false, has_moment: true, support: continuous, length: 4800, l_0_y: 4800, h: 500,
                    h_side: 500, y_c: 250, i_y: 144.34, A_c: 200000, I_sy: 86.61e6, y_p: 210, E_b: 24000, E_s: 200000,
                    N: -800 kN, N_long: -800 kN, My: 200 kNm, My_long: 200 kNm, M_side: 200 kNm, R_b: 10.35,
                    sigma_scu: 500, sigma_sR: 365, N_s: 358.43 kN, N_sc: 358.43 kN, h_01: 460, a_sc: 40, b_w: 400, h_f: 0}
    expect: {N_cr: 8747 kN, eta: 1.1007, x: 193.2, Ne: 388.1 kNm, M_u: 441.2 kNm, status: pass}
  - {given: {<<: *column, My: 260 kNm, M_side: 260 kNm}, expect: {status: fail}}
  - name: Past the critical force the magnifier would be negative
    given: {<<: *column, l_0_y: 16000}
    expect: {N_cr: 787.2 kN, status: fail}
