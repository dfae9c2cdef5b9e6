topic: crack.formation
document: snip-84
clause: "4.5, Table 3"
clause_recalled: true
evidence: secondary
title:
  uk: Утворення нормальних тріщин за розрахункових навантажень
  ru: Образование нормальных трещин при расчётных нагрузках
  en: Formation of normal cracks under design loads
breach:
  uk: Утворюються нормальні тріщини, не допустимі для 1-ї категорії тріщиностійкості.
  ru: Образуются нормальные трещины, недопустимые для 1-й категории трещиностойкости.
  en: Normal cracks form, which crack category 1 forbids.
applies: crack_class == 1 and (upright or M_side > 0)
rows: uls
sides: all
let:
  P_n: {is: P_low if e_p - y_shift + W_red / A_red(E_b) > 0 else 2 * P - P_low, unit: kN}
needs: [no_profile_in_service]
require:
  - {that: "max(M_r, 0) <= M_crc", when: M_crc > 0}
  # Prestress alone would crack this face, and only the load keeps it whole.
  - {that: M_r - M_crc <= 0, when: M_crc <= 0}
examples:
  - given: &beam {crack_category: 1, face: bottom, shape: rectangle, has_profile: false, skew: false, M_side: 57 kNm, N: 0, P: 0,
                  E_b: 30000, R_bt_ser: 1.6, I_red: 5.90045e9, y_red: 288.879, A_red: 188380, y_c: 300, e_p: 0,
                  A_sl: 1257, b_w: 300, h_0: 550}
    expect: {W_red: 20.425e6, M_crc: 57.19 kNm, status: pass}
  - {given: {<<: *beam, M_side: 58 kNm}, expect: {status: fail}}
  - given: {<<: *beam, M_side: 220 kNm, P: 500 kN, e_p: 250, lambda_p: 0, tensioning: mechanical, phi_core: 1}
    expect: {M_crc: 213.48 kNm, status: fail}
  - name: The top cracked at transfer
    given: {<<: *beam, M_side: 150 kNm, P: 500 kN, e_p: 250, tensioning: mechanical, phi_core: 1, h_side: 600, A_sc: 0,
            B_class: 25, R_bp: 25, uncracked_tension: 4}
    expect: {lambda_p: 0.15921, M_crc: 179.49 kNm, status: pass}
