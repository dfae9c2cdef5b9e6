topic: strength.shear
document: snip-84
clause: "3.30"
clause_recalled: true
evidence: secondary
title:
  uk: Похила стиснута смуга між тріщинами
  ru: Наклонная сжатая полоса между трещинами
  en: The strut between inclined cracks
breach:
  uk: Поперечна сила перевищує міцність бетону стінки на стиск.
  ru: Поперечная сила превышает прочность бетона стенки на сжатие.
  en: The shear force exceeds the crushing limit of the web.
applies: sheared
rows: uls
let:
  phi_w1: min(1 + 5 * E_sw / E_b * A_sw / (b_w * s_w), 1.3) if links_count else 1
  phi_b1: 1 - 0.01 * R_b
  Q_max: {is: 0.3 * phi_w1 * phi_b1 * R_b * b_w * h_0, unit: kN}
  u: Q / Q_max
needs: [shear_without_profile]
require: Q <= Q_max
examples:
  - given: &beam {sheared: true, has_profile: false, links_count: true, V_Ed: 300 kN, b_w: 300, d: 550, R_b: 13.05, E_b: 30000,
                  E_sw: 210000, A_sw: 157, s_w: 150}
    expect: {Q_max: 630.3 kN, status: pass}
  - {given: {<<: *beam, V_Ed: 600 kN, links_count: false}, expect: {Q_max: 561.7 kN, status: fail}}
