topic: detailing.anchorage
document: sp-63
clause: "8.1.35, 10.3.26"
clause_recalled: true
evidence: secondary
title:
  uk: Момент у похилому перерізі біля вільної опори
  ru: Момент в наклонном сечении у свободной опоры
  en: Moment on an inclined section at a free support
breach:
  uk: Арматура, заанкерована на опорі, не сприймає моменту в похилому перерізі.
  ru: Арматура, заанкерованная на опоре, не воспринимает момента в наклонном сечении.
  en: The steel anchored at the support does not carry the moment on the inclined section.
kinds: [beam, slab]
# Where concrete alone carries the shear, 10.3.27 asks no more of ordinary bars than 5d past the face.
applies: >-
  on_free_support and Q > 0 and (P > 0 or Q > Q_b1(sustained=true))
  and (not given(station) or near_end or not any(near_end and V_Ed > 0))
rows: uls
sides: all
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  near_end: given(station) and min(station, length - station) <= h
  l_an_bar: "max(l_0_an(class_b=steel_class, R_s_b=f_yd_bar, dia_b=dia), 15 * dia, 200)"
  eta_p: {is: 2.5 if not is_wire else 2.2 if is_strand and dia >= 9 else 1.7, evidence: recalled}
  l_an_tendon: max(f_yd_bar * dia / (4 * eta_p * f_ctd), 15 * dia, 200)
  k_an: (min(l_embed / l_an_tendon, 1) if pretensioned else 1) if is_tendon else min(l_embed / l_an_bar, 1)
  N_an: {is: bottom_share * total(k_an * f_yd_bar * A_bar if tension_bar else 0), unit: kN}
  q_w: {is: q_sw if has_legs else 0, unit: kN/m}
  # The reaction acts a third of the bearing's width from its inner face.
  a_r: {is: l_support / 3, unit: mm}
  C_m: {is: "min(max(Q / (q_w + q), h_0), 2 * h_0) if q_w + q > 0 else 2 * h_0", unit: mm}
  M: {is: "max(Q * (C_m + a_r) - q * C_m ** 2 / 2, 0) + max(N_d, 0) * 0.45 * h_0", unit: kNm}
  # No such section forms where the concrete does not crack at its design strength.
  M_plain: {is: R_bt(sustained=true) * W_pl, unit: kNm}
  M_ult: {is: "max(0.9 * h_0 * N_an + 0.5 * q_w * C_m ** 2, M_plain if N_d <= 0 and Q * (2 * h_0 + a_r) <= M_plain else 0)", unit: kNm}
require: M <= M_ult
assumes:
  - uk: Похилі перерізи за моментом у місцях обриву стрижнів у прольоті не перевірено.
    ru: Наклонные сечения по моменту в местах обрыва стержней в пролёте не проверены.
    en: Inclined sections under moment are not checked where bars stop within the span.
examples:
  - name: Krakovsky's guide, example V.G.1.1
    given: &end {on_free_support: true, face: bottom, V_Ed: 130 kN, Q_b1: 30 kN, P: 0, N: 0, d: 360, N_an: 169.312 kN, q_w: 85.85,
                 C_m: 360, l_support: 251.5, M_plain: 6 kNm}
    expect: {M: 57.7 kNm, M_ult: 60.42 kNm, status: pass}
  - {given: {<<: *end, V_Ed: 140 kN}, expect: {status: fail}}
  - given: {on_free_support: true, face: bottom, V_Ed: 200 kN, Q_b1: 78 kN, P: 0, N: 0, d: 550, q_w: 200, l_support: 300, l_embed: 280,
            bottom_share: 1, is_tendon: false, tension_bar: true, steel_class: A500, f_yd_bar: 435, f_ctd: 1.05, dia: 20, A_bar: 1257,
            M_plain: 25 kNm}
    expect: {N_an: 184.8 kN, C_m: 1000, M: 220 kNm, M_ult: 191.5 kNm, status: fail}
