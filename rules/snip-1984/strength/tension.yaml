topic: strength.normal
document: snip-84
clause: "3.26, 3.27"
clause_recalled: true
evidence: secondary
title:
  uk: Розтяг за граничними зусиллями
  ru: Растяжение по предельным усилиям
  en: Tension by limit forces
breach:
  uk: Розтягнутий елемент не сприймає зусиль.
  ru: Растянутый элемент не воспринимает усилий.
  en: The member in tension does not carry the forces.
# Both faces are checked while the force lies between their bars.
applies: N > 0 and direction == "z" and limit_y and Ne_1 > 0
decides: limit_chosen
rows: uls
sides: all
let:
  e_0: {is: M_side / N, unit: mm}
  e: {is: e_0 - y_s, unit: mm}
  e_1: {is: e_0 + h_side - y_c - a_sc, unit: mm}
  Ne: {is: N * e, unit: kNm}
  Ne_1: {is: N * e_1, unit: kNm}
  M_u: {is: M_b, unit: kNm}
  M_u1: {is: M_z if e > 0 and deep_force else (N_s + N_eta) * z_s, unit: kNm}
  between: e <= 0 or no_block or N_s == 0
require:
  - {when: between, that: Ne_1 <= M_u1}
  - {when: not between, that: Ne <= M_u}
pass_needs: [moments_given, support_moment_given]
assumes:
  - uk: За граничними зусиллями використання — це відношення моментів відносно арматури; воно не пропорційне навантаженню.
    ru: По предельным усилиям использование — это отношение моментов относительно арматуры; оно не пропорционально нагрузке.
    en: By limit forces the utilisation is a ratio of moments about the steel, and is not proportional to the load.
examples:
  - name: The force lies between the bars. The textbook's e_0 in place of e′ would pass a third of this steel
    given: &tie {limit_y: true, direction: z, shape: rectangle, kind: tie, lacks_moment: false, has_moment: true,
                 N: 200 kN, M_side: 20 kNm, h_side: 440, y_c: 220, h_01: 400, a_sc: 40, N_s: 156 kN, N_eta: 0,
                 N_sc: 50 kN, b_w: 400, h_f: 0, R_b: 11.5, sigma_scu: 400, sigma_sR: 280}
    expect: {e_1: 280, Ne_1: 56 kNm, M_u1: 56.16 kNm, status: pass}
  - {given: {<<: *tie, N_s: 150 kN}, expect: {status: fail}}
  - name: The force lies outside
    given: {<<: *tie, N: 300 kN, M_side: 120 kNm, h_side: 400, y_c: 200, h_01: 360, N_s: 513.6 kN, N_sc: 43.96 kN}
    expect: {e: 240, x: 36.88, M_u: 72.01 kNm, status: pass}
