# Short-term, for one set of cracks. (5.140) is garbled in print, and is read here so that it agrees with (5.141).
topic: crack.width
document: diagram-manual
clause: "(5.139), (5.140)"
evidence: text
title:
  uk: Нетривала ширина тріщин від мембранних зусиль за посібником, для порівняння
  ru: Непродолжительная ширина трещин от мембранных усилий по пособию, для сравнения
  en: Short-term crack width under membrane forces by the manual, for comparison
breach:
  uk: Ширина тріщин за посібником перевищує межу норм.
  ru: Ширина трещин по пособию превышает предел норм.
  en: The crack width by the manual exceeds the limit of the code.
kinds: [slab, wall]
applies: is_plate and show_manual and n_major > 0 and n_major > n_crc_p and a_x_all > 0 and a_y_all > 0
decides: "false"  # the manual is not a code
rows: sls
let:
  # Dowel action relieves the bars, (5.99).
  lambda_sx: 1 / (1 + a_y_all / tan(alpha_crack) ** 2 / (15 * a_x_all))
  lambda_sy: 1 / (1 + a_x_all * tan(alpha_crack) ** 2 / (15 * a_y_all))
  sigma_sx: {is: "lambda_sx * max(n_x + abs(n_xy) / tan(alpha_crack), 0) / a_x_all", unit: MPa}
  sigma_sy: {is: "lambda_sy * max(n_y + abs(n_xy) * tan(alpha_crack), 0) / a_y_all", unit: MPa}
  n_bond: {is: "0.75 * f_ctk * h * max(lambda_sx, lambda_sy)", unit: kN/m}
  psi_sx: max(1 - n_bond / max(sigma_sx * a_x_all, 1e-9), 0.25)
  psi_sy: max(1 - n_bond / max(sigma_sy * a_y_all, 1e-9), 0.25)
  eps_across: {is: (psi_sx * sigma_sx + psi_sy * sigma_sy) / E_s, unit: permil}
  a_across: {is: a_x_all * sin(alpha_crack) ** 2 + a_y_all * cos(alpha_crack) ** 2, unit: mm2/m}
  share_x: a_x_all * sin(alpha_crack) ** 2 / a_across
  dia_m: {is: 'share_x * plate_dia("x", 0) + (1 - share_x) * plate_dia("y", 0)', unit: mm}
  eta_m: 1 + (0.3 * share_x if plain_way(way="x", at_face=0) else 0) + (0.3 * (1 - share_x) if plain_way(way="y", at_face=0) else 0)
  l_cr: {is: "30 * eta_m * (1 - 0.15 * sin(2 * alpha_crack)) * (3.5 - 100 * min(a_across / h, 0.02)) * dia_m ** (1 / 3)", unit: mm}
  a_crc_m: {is: eps_across * l_cr, unit: mm}
require: a_crc_m <= w_ult_p
examples:
  - given: &wall {is_plate: true, show_manual: true, h: 200, a_x_all: 2.4, a_y_all: 1.6, dia_m: 12, eta_m: 1, f_ck_cube: 25,
      f_ck: 18.5, f_ctk: 1.55, E_s: 200000, w_ult_p: 0.3, n_x: 400, n_y: 100, n_xy: 240}
    expect: {alpha_crack: 61.003 deg, sigma_sx: 219.1, sigma_sy: 251.32, psi_sx: 0.56381, psi_sy: 0.4296, eps_across: 0.0011575,
      l_cr: 143.51, a_crc_m: 0.16611, status: pass}
  - given: {<<: *wall, a_x_all: 2, n_x: 960, n_y: 0, n_xy: 0}
    expect: {l_cr: 171.71, status: fail}
