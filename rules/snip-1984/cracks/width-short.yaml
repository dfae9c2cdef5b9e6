topic: crack.width
document: snip-84
clause: "4.14, 4.15"
clause_recalled: true
evidence: secondary
title:
  uk: Ширина нетривалого розкриття нормальних тріщин
  ru: Ширина непродолжительного раскрытия нормальных трещин
  en: Short-term width of normal cracks
breach:
  uk: Нетривале розкриття нормальних тріщин перевищує граничне або тріщину не перетинає арматура.
  ru: Непродолжительное раскрытие нормальных трещин превышает предельное или трещину не пересекает арматура.
  en: Normal cracks open wider than the short-term limit, or no bars cross them.
applies: examined
rows: sls
sides: all
let:
  a_1: {is: a_crc, unit: mm}
  a_2: {is: a_crc(sustained=true), unit: mm}
  # Category 2 closes its cracks under long-term load, so they do not grow.
  a_crc1:
    is: >-
      0 if not cracked else max(a_1, a_2) * phi_l_ser if repeated_load
      else max(a_1, a_2) if crack_class == 2 else max(a_1, a_2) + (phi_l_ser - 1) * a_2
    unit: mm
needs: [no_profile_in_service]
require:
  - {that: a_crc1 <= a_crc1_u, when: not cracked or bars_in_crack}
  - {that: A_sl > 0, when: cracked and not bars_in_crack}
examples:
  - given: &beam {face: bottom, shape: rectangle, has_profile: false, skew: false, M_side: 160 kNm, M_side_long: 120 kNm, N: 0, N_long: 0, P: 0,
                  E_b: 30000, R_b_ser: 18.5, R_bt_ser: 1.6, I_red: 5.90045e9, y_red: 288.879, A_red: 188380, A_within: 165000, y_c: 300,
                  e_p: 0, A_sl: 1257, A_sc: 0, a_sc: 0, b_w: 300, b_f: 300, h_f: 0, h_side: 600, h_0: 550, a_t: 50, dia_t: 20,
                  E_s_t: 200000, f_yd_t: 365, steel_class: A-III, tension_bar: true, environment: indoor, retains: none,
                  crack_category: 0, repeated_load: false}
    expect: {crack_class: 3, sigma_s: 258.9, a_crc1: 0.263, a_crc1_u: 0.4, status: pass}
  - {given: {<<: *beam, M_side: 260 kNm, M_side_long: 230 kNm}, expect: {a_crc1: 0.4418, status: fail}}
  - {given: {<<: *beam, M_side: 50 kNm, M_side_long: 50 kNm}, expect: {a_crc1: 0, status: pass}}
  - name: Eccentric compression
    given: {<<: *beam, M_side: 250 kNm, M_side_long: 0, N: -400 kN, phi_core: 1}
    expect: {M_r: 211.08 kNm, xi_ser: 0.2846, sigma_s: 272.03, a_crc1: 0.2022, status: pass}
  - name: Eccentric tension
    given: {<<: *beam, M_side: 100 kNm, M_side_long: 0, N: 100 kN, A_c: 180000}
    expect: {M_r: 117.05 kNm, sigma_s: 197.8, a_crc1: 0.1764, status: pass}
  - name: Prestress
    given: {<<: *beam, M_side: 300 kNm, M_side_long: 250 kNm, P: 500 kN, e_p: 250, lambda_p: 0, phi_core: 1}
    expect: {M_crc: 230.84 kNm, sigma_s: 137.84, a_crc1: 0.1291, status: pass}
