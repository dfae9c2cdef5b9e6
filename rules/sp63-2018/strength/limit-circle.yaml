topic: strength.normal
document: sp-63
clause: "D.2"
evidence: secondary
title:
  uk: Круглий переріз за граничними зусиллями
  ru: Круглое сечение по предельным усилиям
  en: Circular section by limit forces
breach:
  uk: Несуча здатність круглого перерізу недостатня.
  ru: Несущая способность круглого сечения недостаточна.
  en: The circular section does not carry the design forces.
applies: limit_circle
decides: limit_chosen
rows: uls
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  # The resultant moment, in the plane of the longer effective length.
  axis: '"y"'
  l_0: {is: "max(l_0_y, l_0_z)", unit: mm}
  M_p: {is: sqrt(My_d ** 2 + Mz_d ** 2), unit: kNm}
  M_pl: {is: sqrt(My_long ** 2 + Mz_long ** 2), unit: kNm}
  M: {is: eta * e_0 * N_c if N_c > 0 else M_p, unit: kNm}
  N_bA: {is: R_b * A_c, unit: kN}
  # The formulas have one strength for all bars; the compressive one may be the lower.
  N_sA: {is: "total(min(f_yd_bar, R_sc) * A_bar)", unit: kN}
  shallow: N_c <= 0.77 * N_bA + 0.645 * N_sA
  crushed: N_c >= N_bA + N_sA
  xi_cir: >-
    root(xi_cir * (N_bA + (2.55 if shallow else 1) * N_sA) - N_c - (N_sA if shallow else 0)
    - N_bA * sin(2 * pi * xi_cir) / (2 * pi), 0, 1)
  phi: min(1.6 * xi_cir * (1 - 1.55 * xi_cir), 1) if shallow else 0
  M_ult: {is: N_bA * h * sin(pi * xi_cir) ** 3 / (3 * pi) + N_sA * r_s * (sin(pi * xi_cir) / pi + phi), unit: kNm}
  holds: stable and not crushed and M <= M_ult
needs: [enough_without_extras]
require:
  - {when: not stable, that: N_c < N_cr}
  - {when: crushed, that: N_c < N_bA + N_sA, unit: kN}
  - {when: stable and not crushed, that: M <= M_ult}
pass_needs: [lengths_given, cantilever_length_doubled, moments_given, support_moment_given]
examples:
  - name: Krakovsky's guide, example IV.G.2.1
    given: &column {limit_circle: true, has_profile: false, has_meshes: false, has_spiral: false, kind: column, support: continuous,
                    lacks_moment: false, has_moment: true, length: 4000, l_0_y: 4000, l_0_z: 4000, h: 400, i_y: 100, A_c: 125664,
                    A_s: 2945, even_ring: true, r_s: 165, I_sy: 40.09e6, E_c: 30000, E_s: 200000, R_b: 14.5, N_sA: 1030.8 kN,
                    N: -600 kN, My: 140 kNm, Mz: 0, N_long: -400 kN, My_long: 100 kNm, Mz_long: 0}
    expect: {eta: 1.116, M: 156.2 kNm, xi_cir: 0.4035, M_ult: 160 kNm, status: pass}
  - {given: {<<: *column, Mz: 50 kNm}, expect: {status: fail}}
