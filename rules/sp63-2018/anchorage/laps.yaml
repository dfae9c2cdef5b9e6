topic: detailing.anchorage
document: sp-63
clause: "10.3.30"
evidence: secondary
title:
  uk: Стики внапуск
  ru: Стыки внахлёстку
  en: Laps
breach:
  uk: Напуск закороткий, або стрижень товщий за 40 мм.
  ru: Нахлёстка слишком коротка, или стержень толще 40 мм.
  en: The lap is too short, or the bar is thicker than 40 mm.
let:
  class_b: class_lap
  R_s_b: {is: f_yd_lap, unit: MPa}
  dia_b: {is: dia_lap, unit: mm}
  in_tension: pulled(stress_an=stress_lap)
  share:
    is: share_lap
    default: "1"
    assumption:
      uk: Частку стрижнів, стикованих в одному перерізі, не задано (share); прийнято всі.
      ru: Доля стержней, стыкуемых в одном сечении, не задана (share); приняты все.
      en: No share of bars lapped in one section is given (share); all are taken.
  share_free: 0.25 if plain_b else 0.5
  k_share: max(share - share_free, 0) / (1 - share_free)
  alpha_2: 1.2 + 0.8 * k_share if in_tension else 0.9 + 0.3 * k_share
  l_req: {is: "max(alpha_2 * max(k_used(used_an=used_lap), 0.4) * l_0_an, 20 * dia_b, 250)", unit: mm}
require:
  - l_lap >= l_req
  - dia_lap - 40 <= 0
pass_needs: [bond_of_bars]
examples:
  - given: &lap {class_lap: A500, f_yd_lap: 435, f_ctd: 1.05, dia_lap: 20, l_lap: 1000, share_lap: 0.5}
    expect: {l_req: 994.3, status: pass}
  - {given: {<<: *lap, share_lap: 0.75}, expect: {alpha_2: 1.6, status: fail}}
  - {given: {<<: *lap, share_lap: 1, stress_lap: compression}, expect: {alpha_2: 1.2, status: pass}}
  - {given: {<<: *lap, dia_lap: 45, l_lap: 5000}, expect: {status: fail}}
