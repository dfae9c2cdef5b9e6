topic: detailing.anchorage
document: snip-84
clause: "5.15, 5.20"
clause_recalled: true
evidence: recalled
title:
  uk: Заведення стрижнів за грань вільної опори
  ru: Заведение стержней за грань свободной опоры
  en: Bars past the face of a free support
breach:
  uk: Стрижні заведено за грань опори недостатньо, або до опори плити доведено менше третини арматури.
  ru: Стержни заведены за грань опоры недостаточно, или до опоры плиты доведено менее трети арматуры.
  en: The bars do not reach far enough past the support's face, or less than a third of a slab's steel reaches it.
kinds: [beam, slab]
applies: >-
  (support == "simple" or support == "continuous" and has_end_support) and face == "bottom"
  and (zone_start == 0 or zone_end == length)
let:
  # With the least γb2, 0.9.
  Q_b_min: {is: 0.6 * 0.9 * f_ctd * b_w * h_0, unit: kN}
  k_d:
    is: 5 if V_uls_max <= Q_b_min else 10
    default: "10"
    assumption:
      uk: Поперечну силу не задано; прийнято, що хомути потрібні за розрахунком.
      ru: Поперечная сила не задана; принято, что хомуты нужны по расчёту.
      en: No shear is given; links are taken as needed by calculation.
  l_req: {is: k_d * dia_t_max, unit: mm}
require:
  - l_embed >= l_req
  - {that: bottom_share >= 1 / 3, when: kind == "slab" and P == 0}
examples:
  - given: &end {kind: beam, support: simple, face: bottom, zone_start: 0, f_ctd: 1.05, b_w: 300, h_0: 550, dia_t_max: 20,
                 V_uls_max: 90 kN, l_embed: 150}
    expect: {Q_b_min: 93.56 kN, l_req: 100, status: pass}
  - {given: {<<: *end, V_uls_max: 100 kN}, expect: {l_req: 200, status: fail}}
  - {given: {<<: *end, kind: slab, P: 0, bottom_share: 0.25}, expect: {status: fail}}
