topic: crack.width
document: snip-84
clause: "4.17"
clause_recalled: true
evidence: secondary
title:
  uk: Ширина нетривалого розкриття похилих тріщин
  ru: Ширина непродолжительного раскрытия наклонных трещин
  en: Short-term width of inclined cracks
breach:
  uk: Нетривале розкриття похилих тріщин перевищує граничне.
  ru: Непродолжительное раскрытие наклонных трещин превышает предельное.
  en: Inclined cracks open wider than the short-term limit.
applies: web_has_links and Q_ser > 0
rows: sls
let:
  a_1: {is: a_crc_w, unit: mm}
  a_2: {is: a_crc_w(sustained=true), unit: mm}
  a_crc1: {is: "max(a_1, a_2) * phi_l_w if repeated_load else max(a_1, a_2) + (phi_l_w - 1) * a_2", unit: mm}
  holds: a_crc1 <= a_crc1_u
needs: [no_profile_in_service, service_shear_given]
require: a_crc1 <= a_crc1_u
examples:
  - given: &web {shape: rectangle, face: bottom, has_links: true, has_profile: false, V_ser: 300 kN, V_ser_long: 250 kN, N: 0, N_long: 0,
                 b_w: 300, h_0: 550, E_b: 30000, R_bt_ser: 1.6, legs: 2, dia_w: 10, s_w: 150, E_sw: 210000, link_class: A-I,
                 environment: indoor, repeated_load: false, a_crc1_u: 0.4}
    expect: {Q_b1: 158.4 kN, a_crc1: 0.2972, status: pass}
  - {given: {<<: *web, V_ser: 380 kN}, expect: {a_crc1: 0.4241, status: fail}}
