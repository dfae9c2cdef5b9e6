topic: strength.plate
document: diagram-manual
clause: "(5.54), (5.61)–(5.65)"
evidence: text
title:
  uk: Мембранні зусилля за розділом 5 посібника, для порівняння
  ru: Мембранные усилия по главе 5 пособия, для сравнения
  en: Membrane forces by chapter 5 of the manual, for comparison
breach:
  uk: Умову посібника для арматури або смуг бетону не виконано.
  ru: Условие пособия для арматуры или полос бетона не выполнено.
  en: The bars or the concrete strips do not meet the condition of the manual.
kinds: [slab, wall]
applies: is_plate and show_manual and a_x_all > 0 and a_y_all > 0 and (n_x > 0 or n_y > 0 or n_xy ** 2 > n_x * n_y)
decides: "false"  # the manual is not a code
rows: uls
let:
  n_sx: {is: 'plate_force("x", 0)', unit: kN/m}
  n_sy: {is: 'plate_force("y", 0)', unit: kN/m}
  u_steel: (n_x / n_sx + n_y / n_sy) / 2 + sqrt((n_x / n_sx - n_y / n_sy) ** 2 / 4 + n_xy ** 2 / (n_sx * n_sy))
  # The crack turns from its elastic angle to x towards the one at failure.
  n_1: {is: (n_x + n_y) / 2 + sqrt((n_x - n_y) ** 2 / 4 + n_xy ** 2), unit: kN/m}
  alpha_1: {is: "atan(sqrt(max(n_1 - n_y, 1e-9) / max(n_1 - n_x, 1e-9)))", unit: deg}
  alpha_R: {is: "atan(sqrt(max(n_sy - n_y / u_steel, 1e-9) / max(n_sx - n_x / u_steel, 1e-9)))", unit: deg}
  alpha_m: {is: "alpha_1 + (alpha_R - alpha_1) * min(u_steel, 1)", unit: deg}
  n_bx: {is: "max(n_x + abs(n_xy) / tan(alpha_m), 0) / (1 + a_y_all / tan(alpha_m) ** 2 / (25 * a_x_all))", unit: kN/m}
  n_by: {is: "max(n_y + abs(n_xy) * tan(alpha_m), 0) / (1 + a_x_all * tan(alpha_m) ** 2 / (25 * a_y_all))", unit: kN/m}
  # The bars' mean forces between cracks, with ψ of at least 0.25.
  n_mx: {is: "max(n_bx - 0.7 * f_ctd * h, 0.25 * n_bx)", unit: kN/m}
  n_my: {is: "max(n_by - 0.7 * f_ctd * h, 0.25 * n_by)", unit: kN/m}
  eps_m: {is: (n_mx / a_x_all + n_my / a_y_all) / E_s, unit: permil}
  gamma_bp: min(1 / (0.9 + 220 * max(1.3 - 0.003 * h, 0.7) * eps_m), 1)
  sigma_b2: {is: ((n_x - n_mx + n_y - n_my) / 2 - sqrt((n_x - n_mx - n_y + n_my) ** 2 / 4 + n_xy ** 2)) / h, unit: MPa}
  u_strip: max(-sigma_b2, 0) / (gamma_bp * gamma_c_p * f_cd)
require: max(u_steel, u_strip) <= 1
examples:
  - given: &wall {is_plate: true, show_manual: true, h: 200, a_x_all: 2.4, a_y_all: 1.6, n_sx: 1044, n_sy: 696, f_cd: 14.5,
      f_ctd: 1.05, E_s: 200000, gamma_c_p: 1, n_x: 600, n_y: 200, n_xy: 400}
    expect: {u_steel: 0.92179, alpha_R: 47.828 deg, alpha_m: 48.645 deg, eps_m: 0.0030759, gamma_bp: 0.72797,
      sigma_b2: -3.1242, u_strip: 0.29598, status: pass}
  - given: {<<: *wall, a_x_all: 2, a_y_all: 2, n_sx: 870, n_sy: 870, n_x: 1200, n_y: 1200, n_xy: 100}
    expect: {u_steel: 1.4943, status: fail}
