topic: strength.torsion
document: snip-84
clause: "3.38"
clause_recalled: true
evidence: recalled
title:
  uk: Кручення зі згином, просторові перерізи
  ru: Кручение с изгибом, пространственные сечения
  en: Torsion with bending, spatial sections
breach:
  uk: Арматура біля однієї з граней не сприймає крутного моменту разом зі згином і поперечною силою.
  ru: Арматура у одной из граней не воспринимает крутящего момента вместе с изгибом и поперечной силой.
  en: The steel at one face does not carry the torque together with the bending and shear.
applies: shape == "rectangle" and twisted
rows: uls
# Each face in turn is the stretched one, which gives the code's three schemes.
sides: all
let:
  Q_p: {is: abs(Qy) if direction == "z" else abs(Qz), unit: kN}
  # Shear beyond 2T/b is the business of torsion/with-shear.
  T_eq: {is: "abs(T) + min(Q_p * h_side / 2, abs(T))", unit: kNm}
  z: {is: "h_01 - max(min(max(N_s - N_sc, 0) / (R_b * b_side), xi_R * h_01) / 2, a_sc)", unit: mm}
  M_0: {is: "min(N_s, max(N_sc, 0) + R_b * b_side * xi_R * h_01) * z", unit: kNm}
  M: {is: "M_side + max(N, 0) * z / 2", unit: kNm}
  M_w: {is: R_sw * A_w1 * b_side / s_w * z, unit: kNm}
  # The links and the bars must yield together, so whichever is in excess is discounted.
  M_1: {is: "min(M_0, max(M, 0) + 2 * M_w)", unit: kNm}
  M_w1: {is: "min(M_w, 1.5 * (M_1 - M))", unit: kNm}
  delta: b_side / (2 * h_side + b_side)
  lam: min(sqrt((M_1 - M) / (M_w1 * delta)), 1 / delta)
  T_u: {is: 0 if not has_links or not links_closed or M_0 <= 0 or M >= M_0 else (M_1 - M) / lam + M_w1 * delta * lam, unit: kNm}
needs:
  - links_described
  - that: not has_profile
    otherwise:
      uk: Правила для кручення елементів із жорсткою арматурою немає.
      ru: Правила для кручения элементов с жёсткой арматурой нет.
      en: There is no rule for torsion with an encased profile.
require: T_eq <= T_u
examples:
  - name: With no bending, T_u = 2·√(δ·M_1·M_w)
    given: &beam {shape: rectangle, twisted: true, has_links: true, links_closed: true, has_profile: false, direction: z, T: 15 kNm, Qy: 0,
                  N: 0, M_side: 0, b_side: 300, h_side: 600, h_01: 560, a_sc: 40, N_s: 300 kN, N_sc: 300 kN, R_b: 13.05,
                  xi_R: 0.6, R_sw: 175, dia_w: 10, s_w: 100}
    expect: {z: 520, M_w: 21.44 kNm, M_1: 42.88 kNm, T_u: 27.12 kNm, status: pass}
  - {given: {<<: *beam, M_side: 146 kNm}, expect: {M_w1: 15 kNm, T_u: 10.954 kNm, status: fail}}
  - {given: {<<: *beam, links_closed: false}, expect: {status: fail}}
