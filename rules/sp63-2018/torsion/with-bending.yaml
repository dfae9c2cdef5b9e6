topic: strength.torsion
document: sp-63
clause: "8.1.38, 8.1.40"
clause_recalled: true
evidence: secondary
title:
  uk: Кручення зі згином, просторові перерізи
  ru: Кручение с изгибом, пространственные сечения
  en: Torsion with bending, spatial sections
breach:
  uk: Арматура біля однієї з граней не сприймає крутного моменту разом зі згином.
  ru: Арматура у одной из граней не воспринимает крутящего момента вместе с изгибом.
  en: The steel at one face does not carry the torque together with the bending.
applies: shape == "rectangle" and twisted
rows: uls
sides: all
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  # M/M_0 is the utilisation of the normal section, so that it holds the axial force too.
  k_M: u_section if M_d > 0 or N_d > 0 else 0
  T_ult: {is: "T_0 * sqrt(max(1 - k_M ** 2, 0))", unit: kNm}
needs: [links_described, torsion_without_profile]
require: T_d <= T_ult
examples:
  - name: Doan Thi Quynh Mai's textbook, example 5.8
    given: &beam {shape: rectangle, twisted: true, has_links: true, links_closed: true, has_profile: false, T: 15 kNm, N: 0, M_side: 0,
                  b_side: 300, h_side: 400, N_s: 329.7 kN, q_sw1: 109.9}
    expect: {T_0: 17.53 kNm, status: pass}
  - {given: {<<: *beam, b_side: 400, h_side: 300}, expect: {T_0: 21.23 kNm, status: pass}}
  - {given: {<<: *beam, M_side: 60 kNm, u_section: 0.6}, expect: {T_ult: 14.02 kNm, status: fail}}
  - {given: {<<: *beam, links_closed: false}, expect: {status: fail}}
