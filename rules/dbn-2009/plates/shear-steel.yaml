topic: detailing.links
document: dstu-156
clause: "8.2.6.5, 8.2.6.6, 8.3.2.1"
evidence: secondary
title:
  uk: Поперечні стрижні плити або стіни
  ru: Поперечные стержни плиты или стены
  en: Shear steel and cross ties of a plate
breach:
  uk: Поперечних стрижнів немає або вони не відповідають вимогам.
  ru: Поперечных стержней нет или они не отвечают требованиям.
  en: The shear steel or cross ties are absent or outside their limits.
kinds: [slab, wall]
applies: is_plate
let:
  in_slab: kind == "slab" and has_shear_steel
  rho_w_min: {is: 0.08 * sqrt(f_ck) / f_ywk_v, unit: "%"}
  s_max: {is: '0.75 * min(d_way(way="x"), d_way(way="y"))', unit: mm}
  # EN 1992-1-1 9.6.4: a wall with over 2 % of upright steel is tied as a column is.
  heavy_wall: {is: a_y_all > 0.02 * h, evidence: recalled}
  s_tie_max: {is: 'min(20 * plate_dia("y", 0), h, 400)', unit: mm}
require:
  - {when: in_slab, that: h >= 200}
  - {when: in_slab, that: a_v >= rho_w_min}
  - {when: in_slab, that: s_v <= s_max}
  - {when: kind == "wall" and heavy_wall and has_shear_steel, that: s_v <= s_tie_max}
  - has_shear_steel or not (kind == "wall" and heavy_wall)
examples:
  - given: &plate {is_plate: true, kind: slab, has_shear_steel: true, h: 250, d_way: 200, f_ck: 22, f_ywk_v: 240, dia_v: 8, s_v: 150}
    expect: {rho_w_min: 0.001563, status: pass}
  - {given: {<<: *plate, s_v: 160}, expect: {status: fail}}
