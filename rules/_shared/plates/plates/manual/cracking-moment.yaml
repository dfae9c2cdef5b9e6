topic: crack.formation
document: diagram-manual
clause: "(6.11)–(6.13)"
evidence: text
title:
  uk: Момент утворення тріщин за посібником, для порівняння
  ru: Момент образования трещин по пособию, для сравнения
  en: Cracking moment by the manual, for comparison
breach:
  uk: За посібником грань тріскається.
  ru: По пособию грань трескается.
  en: By the manual the face cracks.
kinds: [slab, wall]
applies: is_plate and show_manual and (m_x != 0 or m_y != 0 or m_xy != 0) and m_major > 0
decides: "false"  # the manual is not a code
rows: sls
for_each: {face_sign: [1, -1]}
let:
  # Each principal force acts at its own kern distance.
  phi_kern: 1.73 - 0.3 * f_ck_cube / 120
  n_own: {is: n_major, unit: kN/m}
  m_kern: {is: "n_own * h / 6 * (0.8 + (phi_kern - 0.8) * min(max(1 + n_own / (h * f_ck), 0), 1))", unit: kNm/m}
  m_kern_mean: {is: (m_kern + m_kern(n_own=n_minor)) / 2, unit: kNm/m}
  r_kern: {is: "(m_kern - m_kern_mean) / max(n_radius, 1e-9)", unit: mm}
  m_mean: {is: face_sign * (m_x + m_y) / 2 + m_kern_mean, unit: kNm/m}
  m_radius:
    is: sqrt((face_sign * (m_x - m_y) + r_kern * (n_x - n_y)) ** 2 / 4 + (face_sign * m_xy + r_kern * n_xy) ** 2)
    unit: kNm/m
  m_major: {is: m_mean + m_radius, unit: kNm/m}
  gamma_bt_m: gamma_bt_p(minor_share=(m_mean - m_radius) / m_major)
  gamma_btg: 1 + (1 - (h / 300) ** 0.2) * max(1 - (max(n_major, 0) / (h * f_ctk * gamma_bt_m)) ** (1 / 3), 0)
  m_crc_p: {is: h ** 2 / 3.5 * f_ctk * gamma_bt_m * gamma_btg, unit: kNm/m}
require: m_major <= m_crc_p
examples:
  - given: &slab {is_plate: true, show_manual: true, face_sign: 1, h: 200, f_ck_cube: 25, f_ck: 18.5, f_ctk: 1.55,
      n_x: 0, n_y: 0, n_xy: 0, m_x: 19000, m_y: 0, m_xy: 0}
    expect: {gamma_btg: 1.0779, m_crc_p: 19094, status: pass}
  - given: {<<: *slab, m_x: 40000, n_x: -370}
    expect: {m_major: 20504, status: fail}
