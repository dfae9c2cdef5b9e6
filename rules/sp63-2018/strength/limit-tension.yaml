topic: strength.normal
document: sp-63
clause: "8.1.18, 8.1.19"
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
applies: upright and limit_tension and Ne_1 > 0
decides: limit_chosen or any(upright and limit_tension and flange_too_wide)
rows: uls
sides: all
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  e: {is: M_d / N_d - y_s, unit: mm}
  e_1: {is: M_d / N_d + h_side - y_c - a_sc, unit: mm}
  Ne: {is: N_d * e, unit: kNm}
  Ne_1: {is: N_d * e_1, unit: kNm}
  M_ult: {is: M_b, unit: kNm, evidence: recalled}
  M_ult1: {is: N_s * z_s, unit: kNm}
  between: e <= 0 or no_block or N_s == 0
  holds: Ne_1 <= M_ult1 if between else Ne <= M_ult
needs: [enough_without_extras]
require:
  - {when: between, that: Ne_1 <= M_ult1}
  - {when: not between, that: Ne <= M_ult}
pass_needs: [moments_given, support_moment_given]
examples:
  - name: Krakovsky's guide, example IV.E.1.8
    given: &tie {limit_tension: true, face: bottom, shape: rectangle, kind: tie, has_profile: false, lacks_moment: false,
                 has_axial_force: true, N: 310 kN, M_side: 0, P: 0, h_side: 300, y_c: 150, h_01: 260, a_sc: 40, N_s: 174.87 kN,
                 N_sc: 160.8 kN, b_w: 500, h_f: 0, R_b: 14.5, xi_R: 0.49}
    expect: {utilisation: 0.8864, status: pass}
  - {given: {<<: *tie, M_side: 5 kNm}, expect: {Ne_1: 39.1 kNm, M_ult1: 38.47 kNm, status: fail}}
  - name: The force lies outside the bars
    given: {<<: *tie, N: 100 kN, M_side: 80 kNm, N_s: 600 kN}
    expect: {e: 690, x: 46.79, M_ult: 115.63 kNm, status: pass}
