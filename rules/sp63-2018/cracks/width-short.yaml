topic: crack.width
document: sp-63
clause: "8.2.6, 8.2.7, 8.2.15–8.2.18"
evidence: secondary
title:
  uk: Нетривале розкриття нормальних тріщин
  ru: Непродолжительное раскрытие нормальных трещин
  en: Short-term width of normal cracks
breach:
  uk: Ширина нетривалого розкриття тріщин перевищує граничну.
  ru: Ширина непродолжительного раскрытия трещин превышает предельную.
  en: Normal cracks open wider than the short-term limit.
applies: examined
rows: sls
sides: all
let:
  a_crc2: {is: a_crc, unit: mm}
  # A section that cannot carry the row has infinite widths, which must not cancel.
  a_short: {is: "(a_crc1 + a_crc2 - a_crc3 if a_crc3 < 1e6 else a_crc3) if cracked else 0", unit: mm}
needs: [no_profile_in_service, bars_at_the_crack]
require: a_short <= a_short_ult
pass_needs: [service_forces_given, service_hogging_given, steel_not_yielding]
examples:
  - given: &beam {examined: true, cracked: true, kind: tie, has_profile: false, retains: none, N: 0, My: 98 kNm, Mz: 0, f_ck: 18.5,
                  cracked_bar_stress: 203, f_yk_bar: 400, steel_class: A400, A_sl: 942, a_crc: 0.1445, a_crc3: 0.1124}
    expect: {a_short: 0.1895, a_short_ult: 0.4, status: pass}
  - {given: {<<: *beam, w_short_limit: 0.15}, expect: {status: fail}}
