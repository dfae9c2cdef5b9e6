topic: strength.bearing
document: sp-63
clause: "8.1.43–8.1.45"
clause_recalled: true
evidence: secondary
title: {uk: Місцевий стиск, ru: Местное сжатие, en: Local bearing}
breach:
  uk: Бетон під площадкою не сприймає місцевого стиску.
  ru: Бетон под площадкой не воспринимает местного сжатия.
  en: The concrete under the loaded area does not carry the bearing force.
let:
  sustained: "true"
  t_1:
    is: edge_1
    unit: mm
    default: "0"
    assumption: &at_edge
      uk: Відстань від площадки до краю не задано (edge1, edge2); площадку прийнято на самому краю.
      ru: Расстояние от площадки до края не задано (edge1, edge2); площадка принята у самого края.
      en: The loaded area's distance to an edge is not given (edge1, edge2); it is taken as right at the edge.
  t_2: {is: edge_2, unit: mm, default: "0", assumption: *at_edge}
  psi:
    is: 1 if uniform_pressure else 0.75
    default: "0.75"
    assumption:
      uk: Не задано uniform; тиск на площадку прийнято нерівномірним.
      ru: Не задано uniform; давление на площадку принято неравномерным.
      en: The pressure is not said to be uniform (uniform), and is taken as uneven.
  A_b_loc: {is: a_1 * a_2, unit: mm2}
  # The spread area shares its centre with the loaded one.
  A_b_max: {is: "(a_1 + 2 * min(t_1, a_2)) * (a_2 + 2 * min(t_2, a_1))", unit: mm2}
  phi_b: min(max(0.8 * sqrt(A_b_max / A_b_loc), 1), 2.5)
  R_b_loc: {is: phi_b * R_b, unit: MPa}
  mu_s: (n_lmx * l_lmx + n_lmy * l_lmy) * A_lm1 / (l_lmx * l_lmy * s_lm)
  phi_s: sqrt(min(l_lmx * l_lmy, A_b_max) / A_b_loc)
  # The meshes must reach past the loaded area; lx runs along a1.
  meshes_count: has_loc_meshes and l_lmx >= a_1 and l_lmy >= a_2 and (not given(n_lm) or n_lm >= 2)
  R_bs_loc: {is: "min(R_b_loc + 2 * phi_s * f_yd_lm * mu_s, 2 * R_b_loc) if meshes_count else R_b_loc", unit: MPa}
  N_plain: {is: psi * R_b_loc * A_b_loc, unit: kN}
  N_ult: {is: psi * R_bs_loc * A_b_loc, unit: kN}
require: F_loc <= N_ult
pass_needs:
  - that: F_loc <= N_plain or n_lm >= 2
    otherwise:
      uk: Однієї сітки замало.
      ru: Одной сетки недостаточно.
      en: One mesh is not enough.
assumes:
  - uk: Усю силу прийнято тривалою.
    ru: Вся сила принята длительной.
    en: The whole force is taken as long-term.
examples:
  - given: &pad {F_loc: 2100 kN, a_1: 200, a_2: 300, edge_1: 500, edge_2: 500, uniform_pressure: true, R_b: 14.5, has_loc_meshes: false}
    expect: {A_b_max: 560000, phi_b: 2.444, N_ult: 2126 kN, status: pass}
  - {given: {<<: *pad, edge_1: 0, edge_2: 0, uniform_pressure: false}, expect: {N_ult: 652.5 kN, status: fail}}
  - given: {<<: *pad, F_loc: 2600 kN, has_loc_meshes: true, l_lmx: 500, l_lmy: 500, n_lmx: 6, n_lmy: 6, dia_lm: 6, s_lm: 100,
            f_yd_lm: 340, n_lm: 4}
    expect: {N_ult: 2692 kN, status: pass}
  - name: φ_b stops at 2.5
    given: {<<: *pad, a_1: 100, a_2: 400}
    expect: {phi_b: 2.5, status: fail}
