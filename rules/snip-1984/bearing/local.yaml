topic: strength.bearing
document: snip-84
clause: "3.39–3.41"
clause_recalled: true
evidence: recalled
title: {uk: Місцевий стиск, ru: Местное сжатие, en: Local bearing}
breach:
  uk: Бетон під площадкою не сприймає місцевого стиску.
  ru: Бетон под площадкой не воспринимает местного сжатия.
  en: The concrete under the loaded area does not carry the bearing force.
let:
  t_1:
    is: edge_1
    unit: mm
    default: "0"
    assumption: &at_edge
      uk: Відстань від площадки до краю не задано (edge1, edge2); площадку прийнято на самому краю.
      ru: Расстояние от площадки до края не задано (edge1, edge2); площадка принята у самого края.
      en: The loaded area's distance to an edge is not given (edge1, edge2); it is taken as right at the edge.
  t_2: {is: edge_2, unit: mm, default: "0", assumption: *at_edge}
  even:
    is: uniform_pressure
    default: "false"
    assumption:
      uk: Не задано uniform; тиск на площадку прийнято нерівномірним.
      ru: Не задано uniform; давление на площадку принято неравномерным.
      en: The pressure is not said to be uniform (uniform), and is taken as uneven.
  A_loc1: {is: a_1 * a_2, unit: mm2}
  # The spread area shares its centre with the loaded one.
  A_loc2: {is: "(a_1 + 2 * min(t_1, a_1, a_2)) * (a_2 + 2 * min(t_2, a_1, a_2))", unit: mm2}
  phi_b: min((A_loc2 / A_loc1) ** (1 / 3), 2.5 if f_ck_cube > 7.5 else 1.5)
  alpha: 1 if f_ck_cube < 25 else min(13.5 * f_ctd / f_cd, 1)
  psi_loc: 1 if even else 0.75
  gamma_b9: 1 if final("strength") else 0.9  # plain concrete
  N_plain: {is: psi_loc * alpha * phi_b * gamma_b9 * R_b_long * A_loc1, unit: kN}
  A_ef: {is: "min(l_lmx * l_lmy, A_loc2)", unit: mm2}
  mu_xy: (n_lmx * l_lmx + n_lmy * l_lmy) * A_lm1 / (l_lmx * l_lmy * s_lm)
  psi: mu_xy * f_yd_lm / (R_b_long + 10)
  phi_s: 4.5 - 3.5 * A_loc1 / A_ef
  R_b_red: {is: R_b_long * phi_b + mu_xy * f_yd_lm * phi_s / (0.23 + psi), unit: MPa}
  # The meshes must reach past the loaded area; lx runs along a1.
  meshes_count: has_loc_meshes and l_lmx >= a_1 and l_lmy >= a_2 and given(n_lm) and n_lm >= 2
  N_u: {is: "max(N_plain, R_b_red * A_loc1) if meshes_count else N_plain", unit: kN}
require: F_loc <= N_u
examples:
  - given: &pad {F_loc: 700 kN, a_1: 200, a_2: 300, edge_1: 500, edge_2: 500, uniform_pressure: true, f_ck_cube: 20,
                 R_b_long: 10.35, final: false, has_loc_meshes: false}
    expect: {A_loc2: 420000, phi_b: 1.913, N_u: 1069.1 kN, status: pass}
  - {given: {<<: *pad, edge_1: 0, edge_2: 0, uniform_pressure: false}, expect: {N_u: 419.2 kN, status: fail}}
  - {given: {<<: *pad, f_ck_cube: 7.5, R_b_long: 4.05, F_loc: 350 kN}, expect: {phi_b: 1.5, N_u: 328.05 kN, status: fail}}
  - given: {<<: *pad, has_loc_meshes: true, l_lmx: 500, l_lmy: 500, n_lmx: 6, n_lmy: 6, dia_lm: 6, s_lm: 100, f_yd_lm: 355, n_lm: 4}
    expect: {mu_xy: 0.006786, phi_s: 3.66, R_b_red: 45.11, status: pass}
