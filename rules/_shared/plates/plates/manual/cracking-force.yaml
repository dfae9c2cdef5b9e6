topic: crack.formation
document: diagram-manual
clause: "(5.26), (5.28), (5.30)"
evidence: text
title:
  uk: Утворення тріщин від мембранних зусиль за посібником, для порівняння
  ru: Образование трещин от мембранных усилий по пособию, для сравнения
  en: Cracking under membrane forces by the manual, for comparison
breach:
  uk: За посібником, без урахування арматури, утворюються наскрізні тріщини.
  ru: По пособию, без учёта арматуры, образуются сквозные трещины.
  en: By the manual, with the bars left out, cracks form through the depth.
kinds: [slab, wall]
applies: is_plate and show_manual and n_major > 0
decides: "false"  # the manual is not a code
rows: sls
require: n_major <= n_crc_p
examples:
  - given: &wall {is_plate: true, show_manual: true, h: 200, f_ck_cube: 30, f_ck: 22, f_ctk: 1.75, n_x: 0, n_y: 0, n_xy: 340}
    expect: {gamma_bt_p: 1, status: pass}
  - {given: {<<: *wall, n_x: 300, n_y: -3000, n_xy: 0}, expect: {gamma_bt_p: 0.77193, status: fail}}
  - {given: {<<: *wall, n_x: 340, n_y: 340, n_xy: 0}, expect: {gamma_bt_p: 0.9325, status: fail}}
