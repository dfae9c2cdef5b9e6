topic: crack.width
document: snip-84
clause: "4.17"
clause_recalled: true
evidence: secondary
title:
  uk: Ширина тривалого розкриття похилих тріщин
  ru: Ширина продолжительного раскрытия наклонных трещин
  en: Long-term width of inclined cracks
breach:
  uk: Тривале розкриття похилих тріщин перевищує граничне.
  ru: Продолжительное раскрытие наклонных трещин превышает предельное.
  en: Inclined cracks open wider than the long-term limit.
applies: web_has_links and long_width_limited and (Q_ser > 0 or Q_ser(sustained=true) > 0)
rows: sls
let:
  a_2: {is: a_crc_w(sustained=true), unit: mm}
  a_crc2: {is: phi_l_w * a_2, unit: mm}
  holds: a_crc2 <= a_crc2_u
needs: [no_profile_in_service, service_shear_given]
require: a_crc2 <= a_crc2_u
examples:
  - given: &web {shape: rectangle, face: bottom, has_links: true, has_profile: false, V_ser: 300 kN, V_ser_long: 250 kN, N_long: 0,
                 b_w: 300, h_0: 550, E_b: 30000, R_bt_ser: 1.6, legs: 2, dia_w: 10, s_w: 150, E_sw: 210000, link_class: A-I,
                 environment: indoor, crack_class: 3, a_crc2_u: 0.3}
    expect: {a_crc2: 0.218, status: pass}
  - {given: {<<: *web, V_ser_long: 300 kN}, expect: {a_crc2: 0.3369, status: fail}}
