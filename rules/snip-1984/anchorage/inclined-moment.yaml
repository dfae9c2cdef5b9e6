topic: detailing.anchorage
document: snip-84
clause: "3.35"
clause_recalled: true
evidence: recalled
title:
  uk: Момент у похилому перерізі біля вільної опори
  ru: Момент в наклонном сечении у свободной опоры
  en: Moment on an inclined section at a free support
breach:
  uk: Арматура, заанкерована на опорі, не сприймає моменту в похилому перерізі.
  ru: Арматура, заанкерованная на опоре, не воспринимает момента в наклонном сечении.
  en: The steel anchored at the support does not carry the moment on the inclined section.
kinds: [beam, slab]
applies: >-
  shape != "slab" and (support == "simple" or (has_end_support and support == "continuous")) and face == "bottom"
  and V_Ed > 0 and (not given(station) or min(station, length - station) <= h or not any(min(station, length - station) <= h))
rows: uls
sides: vertical
let:
  # The row of Table 37 for a bar in compressed concrete, since the reaction presses on it.
  l_an_bar: >-
    max((0.8 * f_yd_bar / R_b + 8) * dia, 15 * dia, 200) if steel_class in ("A-I", "V-II", "")
    else max((0.5 * f_yd_bar / R_b + 8) * dia, 12 * dia, 200)
  gamma_s5: >-
    (1 if not pretensioned else 0 if steel_class == "V-II" else min(l_embed / l_p, 1)) if is_tendon
    else min(l_embed / l_an_bar, 1)
  N_an: {is: bottom_share * total(gamma_s5 * f_yd_bar * A_bar if tension_bar else 0), unit: kN}
  z: {is: "h_0 - min(N_an / (R_b * b_w), h_0) / 2", unit: mm}
  q_w: {is: q_sw if links_count else 0, unit: kN/m}
  # The reaction acts a third of the bearing's width from its inner face.
  a_r: {is: l_support / 3, unit: mm}
  c_m: {is: "min(Q / (q_w + q_1), 2 * h_0) if q_w + q_1 > 0 else 2 * h_0", unit: mm}
  M: {is: Q * (c_m + a_r) - q_1 * c_m ** 2 / 2, unit: kNm}
  # No such section forms where the concrete does not crack at its design strength.
  M_plain: {is: "R_bt * (1.75 if h_ft == 0 and n_voids == 0 else 1.25) * I_red(E_b) / y_red(E_b)", unit: kNm}
  M_u: {is: "max(N_an * z + q_w * c_m ** 2 / 2, M_plain if Q * (2 * h_0 + a_r) <= M_plain else 0)", unit: kNm}
require: M <= M_u
assumes:
  - uk: Похилі перерізи за моментом у місцях обриву стрижнів у прольоті не перевірено.
    ru: Наклонные сечения по моменту в местах обрыва стержней в пролёте не проверены.
    en: Inclined sections under moment are not checked where bars stop within the span.
examples:
  - given: &end {shape: rectangle, support: simple, face: bottom, direction: z, V_Ed: 200 kN, d: 550, b_w: 300, R_b: 13.05,
                 R_bt: 0.945, E_b: 27000, I_red: 5.9e9, y_red: 290, h_ft: 0, n_voids: 0, links_count: true, q_sw: 200,
                 l_support: 300, l_embed: 280, bottom_share: 1, is_tendon: false, tension_bar: true, steel_class: A-III,
                 f_yd_bar: 365, dia: 20, A_bar: 1257}
    expect: {l_an_bar: 439.7, N_an: 292.2 kN, c_m: 1000, M: 220 kNm, M_u: 249.8 kNm, status: pass}
  - {given: {<<: *end, bottom_share: 0.5}, expect: {M_u: 177.6 kNm, status: fail}}
