topic: crack.formation
document: snip-84
clause: "4.5"
clause_recalled: true
evidence: secondary
title:
  uk: Утворення нормальних тріщин за нормативних навантажень
  ru: Образование нормальных трещин при нормативных нагрузках
  en: Formation of normal cracks under service loads
breach:
  uk: Нормальні тріщини утворюються вже за нормативних навантажень, а 1-ша категорія тріщиностійкості їх не допускає.
  ru: Нормальные трещины образуются уже при нормативных нагрузках, а 1-я категория трещиностойкости их не допускает.
  en: Normal cracks form even under service loads, and crack category 1 forbids them.
# Design loads decide a pass. This catches a member whose uls rows are missing or omit the combination.
applies: crack_class == 1 and (upright or M_side > 0)
rows: sls
sides: all
let:
  P_n: {is: P_low if e_p - y_shift + W_red / A_red(E_b) > 0 else 2 * P - P_low, unit: kN}
needs: [no_profile_in_service]
require:
  - {that: "max(M_r, 0) <= M_crc", when: M_crc > 0}
  - {that: M_r - M_crc <= 0, when: M_crc <= 0}
examples:
  - given: &beam {crack_category: 1, face: bottom, has_profile: false, M_r: 57 kNm, M_crc: 57.19 kNm}
    expect: {status: pass}
  - {given: {<<: *beam, M_r: 58 kNm}, expect: {status: fail}}
  - {given: {<<: *beam, M_r: -5 kNm, M_crc: -10 kNm}, expect: {status: fail}}
