topic: crack.width
document: sp-63
clause: "8.2.6, 8.2.7, 8.2.15–8.2.18"
evidence: secondary
title:
  uk: Тривале розкриття нормальних тріщин
  ru: Продолжительное раскрытие нормальных трещин
  en: Long-term width of normal cracks
breach:
  uk: Ширина тривалого розкриття тріщин перевищує граничну.
  ru: Ширина продолжительного раскрытия трещин превышает предельную.
  en: Normal cracks open wider than the long-term limit.
applies: examined
rows: sls
sides: all
let:
  a_long: {is: a_crc1 if cracked else 0, unit: mm}
needs: [no_profile_in_service, bars_at_the_crack]
require: a_long <= a_long_ult
pass_needs: [service_forces_given, service_hogging_given, steel_not_yielding]
examples:
  - name: Doan Thi Quynh Mai's textbook, example 6.2
    given: &beam {examined: true, shape: rectangle, kind: tie, face: bottom, skew: false, has_profile: false, retains: none, P: 0, N: 0,
                  N_long: 0, My: 98 kNm, Mz: 0, My_long: 82.5 kNm, Mz_long: 0, M_side: 98 kNm, M_side_long: 82.5 kNm, M_crc: 35.31 kNm,
                  f_ck: 18.5, cracked_chord_stress: 170.9, cracked_bar_stress: 203, f_yk_bar: 400, steel_class: A400, tension_bar: true,
                  E_s_t: 200000, A_sl: 942, A_bt: 73500, dia_t: 20}
    expect: {l_s: 400, a_crc3: 0.1124, a_long: 0.1574, a_long_ult: 0.3, status: pass}
  - {given: {<<: *beam, steel_class: A240, retains: liquid}, expect: {a_long: 0.2518, a_long_ult: 0.2, status: fail}}
  - {given: {<<: *beam, steel_class: K1500, dia: 9}, expect: {a_long_ult: 0.1, status: fail}}
  - {given: {<<: *beam, M_crc: 100 kNm}, expect: {a_long: 0, status: pass}}
