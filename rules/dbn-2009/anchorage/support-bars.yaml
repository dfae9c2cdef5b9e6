topic: detailing.anchorage
document: en-1992
clause: "9.2.1.4, 9.2.1.5"
clause_recalled: true
evidence: recalled
title:
  uk: Анкерування нижньої арматури на опорі
  ru: Анкеровка нижней арматуры на опоре
  en: Anchorage of the bottom bars at a support
breach:
  uk: Нижню арматуру заведено за грань опори недостатньо, або її замало для зусилля на опорі.
  ru: Нижняя арматура заведена за грань опоры недостаточно, или её слишком мало для усилия на опоре.
  en: The bottom bars run too little past the support's face, or are too few for the force there.
kinds: [beam, slab]
applies: on_end_support and P == 0 and face == "bottom"
rows: uls
sides: all
let:
  dia_b: {is: dia_t_max, unit: mm}
  ribbed_bar: largest(1 if tension_bar and bar_surface != "ribbed" else 0) == 0
  eta_1: 1 if h_side - d <= 250 else 0.7
  A_s_end: {is: bottom_share * A_sl, unit: mm2}
  sigma_sd: {is: F_E / A_s_end if A_s_end > 0 else 0, unit: MPa}
  l_bd: {is: "max(l_b_rqd, 10 * dia_b, 100)", unit: mm}
  F_s: {is: A_s_end * f_yd_t, unit: kN}
needs: [bar_is_ribbed]
require:
  - l_embed >= l_bd
  - {when: F_E > F_s, that: F_E <= F_s}
assumes:
  - uk: Стрижні на опорі прямі; захисний шар, приварені стрижні й тиск опори не зменшують довжини анкерування.
    ru: Стержни на опоре прямые; защитный слой, приваренные стержни и давление опоры не уменьшают длину анкеровки.
    en: The bars at the support are straight; cover, welded bars and the support's pressure do not shorten their anchorage.
examples:
  - given: &beam {on_end_support: true, P: 0, face: bottom, support: simple, V_uls_max: 130 kN, N: 0, My: 0, has_links: true, legs: 2,
                  dia_w: 8, s_w: 150, f_ywd: 170, d: 557, h_side: 600, A_sl: 1256.6, bottom_share: 1, dia_t_max: 20, f_yd_t: 434.8,
                  f_ctd: 1.2, tension_bar: true, steel_class: A500C, l_embed: 250}
    expect: {cot_end: 2.276, F_E: 147.9 kN, l_bd: 218, status: pass}
  - {given: {<<: *beam, bottom_share: 0.5}, expect: {l_bd: 436, status: fail}}
  - {given: {<<: *beam, has_links: false, N: 50 kN}, expect: {F_E: 194.4 kN, status: fail}}
  - {given: {<<: *beam, bottom_share: 0.25, l_embed: 1000}, expect: {status: fail}}
