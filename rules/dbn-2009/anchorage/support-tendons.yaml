topic: detailing.anchorage
document: en-1992
clause: "8.10.2.3"
clause_recalled: true
evidence: recalled
title:
  uk: Анкерування напружуваної арматури на опорі
  ru: Анкеровка напрягаемой арматуры на опоре
  en: Anchorage of tendons at a support
breach:
  uk: Біля опори можлива похила тріщина, а арматура за гранню опори не сприймає зусилля від неї.
  ru: У опоры возможна наклонная трещина, а арматура за гранью опоры не воспринимает усилие от неё.
  en: An inclined crack may form at the support, and the steel past its face cannot anchor the force from it.
kinds: [beam, slab]
applies: on_end_support and P > 0 and face == "bottom"
rows: uls
sides: all
let:
  # No prestress has passed into the concrete yet. Where it does not crack, the tendons need no check.
  sigma_1: {is: "max(N, 0) / A_c + V_end * tau_unit", unit: MPa}
  dia_b: {is: dia, unit: mm}
  eta_1: 1 if h_side - d <= 250 else 0.7
  anchored: is_tendon and given(prestress_method) and prestress_method == "post_tensioned"
  sigma_bond:
    is: >-
      l_embed / dia * (1.2 * eta_1 * f_ctd / 0.19 if bar_surface == "strand" else 1.4 * eta_1 * f_ctd / 0.25
      if bar_surface == "indented" else 4 * f_bd if bar_surface == "ribbed" else 0)
    unit: MPa
  F_Rd:
    is: bottom_share * total(A_bar * (sigma_sp_bar if anchored else min(sigma_bond, f_yd_bar)) if tension_bar else 0)
    unit: kN
require:
  - {when: sigma_1 <= f_ctd, that: sigma_1 <= f_ctd}
  - {when: sigma_1 > f_ctd, that: F_E <= F_Rd}
examples:
  - given: &beam {on_end_support: true, P: 400 kN, face: bottom, V_end: 130 kN, N: 0, A_c: 180000, tau_unit: 0.000008333, f_ctd: 1.2}
    expect: {sigma_1: 1.083, status: pass}
  - given: &cracked {<<: *beam, V_end: 180 kN, My: 0, has_links: false, d: 550, h_side: 600, bottom_share: 1, tension_bar: true,
                     is_tendon: true, steel_class: K1400, dia: 15, A_bar: 566, f_yd_bar: 1112, l_embed: 300}
    expect: {F_E: 200 kN, F_Rd: 85.79 kN, status: fail}
  - {given: {<<: *cracked, prestress_method: post_tensioned, sigma_sp_bar: 800}, expect: {F_Rd: 452.8 kN, status: pass}}
