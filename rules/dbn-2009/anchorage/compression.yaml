# A bar whose stress is not given is checked both ways.
topic: detailing.anchorage
document: dstu-156
clause: "7.2.4"
clause_recalled: true
evidence: recalled
title:
  uk: Довжина анкерування стиснутих стрижнів
  ru: Длина анкеровки сжатых стержней
  en: Anchorage of bars in compression
breach:
  uk: Довжина анкерування стиснутого стрижня менша за розрахункову.
  ru: Длина анкеровки сжатого стержня меньше расчётной.
  en: A bar in compression is anchored over less than its design length.
applies: not has_footing and (not given(stress_an) or stress_an == "compression")
let:
  l_bd: {is: "max(alpha_4 * l_b_rqd, 0.6 * l_b_rqd, 10 * dia_b, 100)", unit: mm}
needs: [bar_is_ribbed]
require: l_an >= l_bd
examples:
  - given: &bar {has_footing: false, stress_an: compression, class_an: A500C, dia_an: 20, f_yd_an: 434.8, f_ctd: 1.2, bond_an: good,
                 welded_an: true, l_an: 570}
    expect: {l_bd: 563.6, status: pass}
  - {given: {<<: *bar, welded_an: false, end_an: bent, c_an: 80}, expect: {l_bd: 805.2, status: fail}}
