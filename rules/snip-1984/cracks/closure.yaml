topic: crack.closure
document: snip-84
clause: "4.19"
clause_recalled: true
evidence: recalled
title:
  uk: Закриття нормальних тріщин
  ru: Закрытие нормальных трещин
  en: Closure of normal cracks
breach:
  uk: За постійних і тривалих навантажень грань із тріщинами обтиснута менш ніж на 0,5 МПа.
  ru: При постоянных и длительных нагрузках грань с трещинами обжата менее чем на 0,5 МПа.
  en: Under long-term load the cracked face has less than 0.5 MPa of compression.
applies: crack_class == 2 and examined
rows: sls
sides: all
let:
  P_n: {is: P_low if e_p - y_shift + W_red / A_red(E_b) > 0 else 2 * P - P_low, unit: kN}
  # The largest design moment is taken with the most tensile design force. Sideways bending counts as cracking.
  My_d: {is: M_uls_max if face == "bottom" else -M_uls_max, unit: kNm}
  M_r_d: {is: "M_r(M_n=M_uls_max, N_n=N_uls_max, My_n=My_d)", unit: kNm}
  M_crc_d: {is: "M_crc(N_n=N_uls_max, My_n=My_d)", unit: kNm}
  opens:
    is: cracked or skew or not upright or M_r_d > M_crc_d
    default: "true"
    assumption:
      uk: Рядків uls немає; прийнято, що за розрахункових навантажень тріщини утворюються.
      ru: Строк uls нет; принято, что при расчётных нагрузках трещины образуются.
      en: There are no uls rows; design loads are taken to crack the section.
  sigma_b:
    is: >-
      (P_ef - N_long) / A_red(E_b) + (P_ef * (e_p - y_shift) + N_long * y_shift - M_side_long) / W_red
      - sigma_cross(sustained=true)
    unit: MPa
  sigma_b_min: {is: "0.5", unit: MPa}
needs: [no_profile_in_service]
require:
  - {that: sigma_b_min <= sigma_b, when: opens}
  - {that: "max(M_r_d, 0) <= M_crc_d", when: not opens and M_crc_d > 0}
examples:
  - given: &beam {crack_class: 2, examined: true, face: bottom, has_profile: false, cracked: true, skew: false, P: 500 kN, e_p: 250, lambda_p: 0, tensioning: mechanical,
                  N_long: 0, M_side_long: 140 kNm, E_b: 30000, I_red: 5.90045e9, y_red: 288.879, A_red: 188380, y_c: 300}
    expect: {sigma_b: 0.7974, status: pass}
  - {given: {<<: *beam, M_side_long: 150 kNm}, expect: {sigma_b: 0.3078, status: fail}}
  - {given: {<<: *beam, M_side_long: 150 kNm, cracked: false, M_r_d: 200 kNm, M_crc_d: 213 kNm}, expect: {status: pass}}
