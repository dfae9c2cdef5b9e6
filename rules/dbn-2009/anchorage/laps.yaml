topic: detailing.anchorage
document: en-1992
clause: "8.7.2, 8.7.3"
clause_recalled: true
evidence: recalled
title:
  uk: Довжина стику внапуск
  ru: Длина стыка внахлёстку
  en: Length of a lap
breach:
  uk: Довжина напуску менша за розрахункову.
  ru: Длина нахлёстки меньше расчётной.
  en: The lap is shorter than its design length.
let:
  bar_class: class_lap
  Delta_l: {is: "gap_lap if given(gap_lap) and gap_lap > min(4 * dia_lap, 50) else 0", unit: mm}
  l_req: {is: l_0_lap + Delta_l, unit: mm}
needs: [bar_is_ribbed]
require: l_lap >= l_req
pass_needs:
  - that: given(gap_lap)
    otherwise:
      uk: Довжина напуску залежить від просвіту між стикованими стрижнями; задайте gap.
      ru: Длина нахлёстки зависит от просвета между стыкуемыми стержнями; задайте gap.
      en: The lap's length depends on the clear gap between the lapped bars; give gap.
examples:
  - given: &lap {class_lap: A500C, dia_lap: 20, f_yd_lap: 434.8, f_ctd: 1.2, bond_lap: good, gap_lap: 0, l_lap: 1210}
    expect: {l_req: 1207.8, status: pass}
  - {given: {<<: *lap, gap_lap: 60}, expect: {l_req: 1267.8, status: fail}}
  - {given: {<<: *lap, share_lap: 0.5, stress_lap: tension, c_lap: 40}, expect: {alpha_6: 1.414, l_req: 967.9, status: pass}}
  - {given: {<<: *lap, used_lap: 0.1, l_lap: 290}, expect: {l_req: 300, status: fail}}
