topic: strength.plate
document: diagram-manual
clause: "(5.56), (5.57)"
evidence: text
title:
  uk: Потрібна арматура за мембранних зусиль за посібником, для порівняння
  ru: Требуемая арматура при мембранных усилиях по пособию, для сравнения
  en: Steel that the manual asks for under membrane forces, for comparison
breach:
  uk: Арматури менше, ніж потрібно за повороту тріщини щонайбільше на 15°.
  ru: Арматуры меньше, чем нужно при повороте трещины не более чем на 15°.
  en: There is less steel than is needed if the crack turns by 15° at most.
kinds: [slab, wall]
applies: is_plate and show_manual and not plain_plate and n_major > 0
decides: "false"  # the manual is not a code
rows: uls
let:
  alpha_R: {is: "min(max(pi / 4, alpha_crack - pi / 12), alpha_crack + pi / 12)", unit: deg}
  # The manual prints tan for x and cot for y; equilibrium at the crack gives them the other way round.
  n_x_req: {is: "max(n_x + abs(n_xy) / tan(alpha_R), 0)", unit: kN/m}
  n_y_req: {is: "max(n_y + abs(n_xy) * tan(alpha_R), 0)", unit: kN/m}
  n_sx: {is: 'plate_force("x", 0)', unit: kN/m}
  n_sy: {is: 'plate_force("y", 0)', unit: kN/m}
require:
  - {when: n_x_req > 0, that: n_x_req <= n_sx}
  - {when: n_y_req > 0, that: n_y_req <= n_sy}
examples:
  - given: &wall {is_plate: true, show_manual: true, plain_plate: false, n_sx: 1044, n_sy: 696, n_x: 600, n_y: 200, n_xy: 400}
    expect: {n_major: 847.22, n_minor: -47.214, alpha_crack: 58.283 deg, alpha_R: 45 deg, n_x_req: 1000, n_y_req: 600, status: pass}
  - given: {<<: *wall, n_x: 1200, n_y: 0, n_xy: 300}
    expect: {alpha_crack: 76.717 deg, alpha_R: 61.717 deg, n_x_req: 1361.42, n_y_req: 557.56, status: fail}
