topic: crack.formation
document: sp-63
clause: "8.2.3, 8.2.11–8.2.13, 9.3.2"
evidence: secondary
title:
  uk: Утворення нормальних тріщин за розрахункових навантажень
  ru: Образование нормальных трещин при расчётных нагрузках
  en: Formation of normal cracks under design loads
breach:
  uk: Утворюються нормальні тріщини, яких тут не допускають.
  ru: Образуются нормальные трещины, которые здесь не допускаются.
  en: Normal cracks form, and none are allowed here.
applies: shape != "slab" and (crack_category == 1 or P > 0 and must_be_tight) and (upright or M_d > 0)
rows: uls
sides: all
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  # Wholly stretched: the pull lies within the outline, so a crack may run right through.
  must_be_tight: retains in ("liquid", "gas") and (kind == "tie" or any(N > 0 and abs(My) <= N * h / 2 and abs(Mz) <= N * b / 2))
  P_k: {is: (gamma_sp_low if e_p - y_shift + e_x > 0 else gamma_sp_high) * P, unit: kN}
  M: {is: "max(M_d, 0)", unit: kNm}
needs: [no_profile_in_service]
require:
  - {when: M_crc > 0, that: M <= M_crc}
  - {when: M_crc <= 0, that: M_d - M_crc <= 0}
  - {when: N_d > 0, that: N_d <= N_crc}
examples:
  - name: Doan Thi Quynh Mai's textbook, example 6.1
    given: &beam {crack_category: 1, face: bottom, shape: rectangle, has_profile: false, skew: false, M_side: 18 kNm, N: 0, P: 0, e_p: 0,
                  E_c: 27500, f_ctk: 1.35, I_red: 2.651e9, y_red: 247.2, A_red: 117300, y_c: 250}
    expect: {M_crc: 18.82 kNm, status: pass}
  - {given: {<<: *beam, M_side: 19 kNm}, expect: {status: fail}}
  - {given: {<<: *beam, M_side: 90 kNm, P: 300 kN, e_p: 200}, expect: {M_crc: 96.75 kNm, status: pass}}
  - {given: {<<: *beam, M_side: 0, N: 170 kN}, expect: {N_crc: 158.36 kN, status: fail}}
