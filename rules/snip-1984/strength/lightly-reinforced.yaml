topic: detailing.ratio
document: snip-84
clause: "1.19"
clause_recalled: true
evidence: recalled
title:
  uk: Запас арматури в слабоармованому перерізі
  ru: Запас арматуры в слабоармированном сечении
  en: Spare steel in a lightly reinforced section
breach:
  uk: Переріз зруйнується з утворенням тріщини, тож арматури має бути на 15 % більше, ніж потрібно за міцністю.
  ru: Сечение разрушится с образованием трещины, поэтому арматуры должно быть на 15 % больше требуемой по прочности.
  en: The section would fail as it cracks, so it needs 15 % more steel than strength alone asks.
kinds: [beam, slab]
applies: (limit_bending or in_plane and not compressed and M_side >= N * h) and M_side > 0 and M_cr > max(M_u, 0)
rows: uls
sides: vertical
let:
  # An incidental axial force does not waive the clause. Both moments are about the centroid.
  M_u:
    is: 0 if N_s == 0 else M_z - N * (h_side - y_c - a_sc) if no_block else M_b + N * y_s
    unit: kNm
  W_0: {is: I_red(E_b) / y_red(E_b), unit: mm3}
  M_cr: {is: 1.75 * R_bt_ser * W_0 + P * e_p + (P - N) * W_0 / A_red(E_b), unit: kNm}
  M: {is: "min(1.15 * M_side, M_cr)", unit: kNm}
require: M <= M_u
examples:
  - given: &slab {limit_bending: true, M_side: 10 kNm, M_u: 12 kNm, I_red: 6.667e8, y_red: 100, A_red: 200000, E_b: 27000,
                  f_ctk: 1.6, N: 0, P: 0, e_p: 0}
    expect: {M_cr: 18.67 kNm, M: 11.5 kNm, status: pass}
  - {given: {<<: *slab, M_side: 11 kNm}, expect: {status: fail}}
