topic: detailing.anchorage
document: dstu-156
clause: "7.2.2.2, 7.2.3.2, 7.2.4.1"
evidence: secondary
title:
  uk: Довжина анкерування розтягнутих стрижнів
  ru: Длина анкеровки растянутых стержней
  en: Anchorage of bars in tension
breach:
  uk: Довжина анкерування розтягнутого стрижня менша за розрахункову.
  ru: Длина анкеровки растянутого стержня меньше расчётной.
  en: A bar in tension is anchored over less than its design length.
applies: not has_footing and (not given(stress_an) or stress_an == "tension")
needs: [bar_is_ribbed]
require: l_an >= l_bd
examples:
  - given: &bar {has_footing: false, stress_an: tension, class_an: A500C, dia_an: 20, f_yd_an: 434.8, f_ctd: 1.2, bond_an: good,
                 welded_an: false, p_an: 0, l_an: 810}
    expect: {f_bd: 2.7, l_bd: 805.2, status: pass}
  - {given: {<<: *bar, bond_an: poor}, expect: {l_bd: 1150.3, status: fail}}
  - {given: {<<: *bar, end_an: straight, c_an: 40, p_an: 5}, expect: {alpha_2: 0.85, alpha_5: 0.8, l_bd: 563.6, status: pass}}
  - {given: {<<: *bar, end_an: bent, c_an: 80, welded_an: true}, expect: {alpha_1: 0.7, alpha_2: 0.85, l_bd: 335.4, status: pass}}
  - {given: {<<: *bar, dia_an: 40, used_an: 0.1, l_an: 390}, expect: {eta_2: 0.92, l_bd: 400, status: fail}}
  - {given: {<<: *bar, class_an: A240C}, expect: {status: not_checked}}
