topic: crack.width
document: snip-84
clause: "4.14, 4.15"
clause_recalled: true
evidence: secondary
title:
  uk: Ширина тривалого розкриття нормальних тріщин
  ru: Ширина продолжительного раскрытия нормальных трещин
  en: Long-term width of normal cracks
breach:
  uk: Тривале розкриття нормальних тріщин перевищує граничне.
  ru: Продолжительное раскрытие нормальных трещин превышает предельное.
  en: Normal cracks open wider than the long-term limit.
applies: long_width_limited and examined and (not cracked or bars_in_crack)
rows: sls
sides: all
let:
  a_2: {is: a_crc(sustained=true), unit: mm}
  a_crc2: {is: phi_l_ser * a_2 if cracked else 0, unit: mm}
needs: [no_profile_in_service]
require: a_crc2 <= a_crc2_u
examples:
  - given: &beam {examined: true, cracked: true, has_profile: false, A_sl: 1257, mu_ser: 0.007618, a_2: 0.14524,
                  steel_class: A-III, environment: indoor, retains: none, crack_category: 0}
    expect: {phi_l_ser: 1.486, a_crc2: 0.2158, a_crc2_u: 0.3, status: pass}
  - {given: {<<: *beam, retains: bulk}, expect: {a_crc2_u: 0.2, status: fail}}
  - {given: {<<: *beam, environment: groundwater}, expect: {a_crc2: 0.2542, a_crc2_u: 0.2, status: fail}}
  - {given: {<<: *beam, steel_class: K-7, dia: 9, environment: outdoor}, expect: {crack_class: 2, status: not_applicable}}
