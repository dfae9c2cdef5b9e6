topic: strength.normal
document: encased-guide
clause: "—"
evidence: secondary
title:
  uk: Нормальний переріз із жорсткою арматурою
  ru: Нормальное сечение с жёсткой арматурой
  en: Normal section with an encased profile
breach:
  uk: Несуча здатність перерізу з жорсткою арматурою недостатня.
  ru: Несущая способность сечения с жёсткой арматурой недостаточна.
  en: The section with its profile does not carry the design forces.
applies: encased and (M_side > 0 or (N < 0 and M_side >= -N_c * h_side / 6))
rows: uls
sides: all
# Rigid-plastic strips: concrete at R_b over x, and the profile at ±R_sr. A column loses the concrete that it displaces.
let:
  R_sr: {is: f_yd_r, unit: MPa}
  R_src: {is: "min(R_sr, sigma_scu)", unit: MPa}
  R_net: {is: R_src - R_b if N < 0 else R_src, unit: MPa}
  sigma_sR: {is: "max(R_sr, largest(f_yd_bar if tension_bar else 0))", unit: MPa}
  I_sp: {is: I_s + I_r * E_r / E_s, unit: mm4}
  A_rc: {is: A_r_within(x), unit: mm2}
  S_rc: {is: S_r_within(x), unit: mm3}
  A_rt: {is: A_r - A_rc, unit: mm2}
  S_rt: {is: A_r * d_r - S_rc, unit: mm3}
  N_x: {is: R_b * A_b + N_sc + R_net * A_rc - R_sr * A_rt - N_s, unit: kN}
  M_x: {is: M_b + R_net * (A_rc * h_01 - S_rc) - R_sr * (A_rt * h_01 - S_rt), unit: kNm}
  x: {is: "0 if N_x(x=0) >= N_c else h_side if N_x(x=h_side) <= N_c else root(N_x - N_c, 0, h_side)", unit: mm}
  h_0t: {is: (S_rt + A_sl * h_01) / (A_rt + A_sl) if A_rt + A_sl > 0 else h_01, unit: mm}
  x_R: {is: "xi_R * h_0t(x=min(x, xi_R * h_01))", unit: mm}
  # Past x_R the guide has no formula. The straight line to uniform compression lies inside the true domain.
  N_R: {is: N_x(x=x_R), unit: kN}
  M_R: {is: M_x(x=x_R), unit: kNm}
  N_max: {is: N_x(x=h_side) + N_s + total(sigma_sc * A_bar if tension_bar else 0), unit: kN}
  M_max: {is: M_x(x=h_side), unit: kNm}
  # With the whole profile in tension, the guide takes moments about the centroid of area of all the tension steel.
  M_0t: {is: R_b * (S_b + A_b * (h_0t - h_01)) + N_sc * (h_0t - a_sc), unit: kNm}
  M_u:
    is: >-
      M_R + (M_max - M_R) * (N_c - N_R) / (N_max - N_R) if x > x_R
      else M_x - (N_x - N_c) * z_s if x == 0 else min(M_x, M_0t) if N == 0 and A_rc == 0 else M_x
    unit: kNm
  e_1: {is: eta * e_0 if M_side >= 0 else e_1_back if determinate or M_p > N_c * e_a else eta * e_a, unit: mm}
  M: {is: "M_side if N == 0 else max(N_c * (e_1 + y_s), 0)", unit: kNm}
  crushed: N < 0 and x > x_R and N_c > N_max
require:
  - {when: not stable, that: N_c < N_cr}
  - {when: crushed, that: N_c <= N_max}
  - {when: stable and not crushed, that: M <= M_u}
pass_needs: [lengths_given, cantilever_length_doubled, moments_given, support_moment_given]
examples:
  - name: The textbook's beam, with its profile wholly in tension
    given: &beam {encased: true, shape: rectangle, kind: beam, support: simple, compressed: false, lacks_moment: false,
                  has_moment: true, N: 0, My: 160 kNm, M_side: 160 kNm, R_b: 13.05, sigma_scu: 500, sigma_sR: 365,
                  f_yd_r: 230, A_r: 2680, d_r: 350, A_r_within: 0, S_r_within: 0, A_sl: 157, N_s: 57.3 kN,
                  N_sc: 57.3 kN, h_01: 465, a_sc: 35, h_side: 500, b_w: 250, h_f: 0}
    expect: {x: 188.9, h_0t: 356.4, M_x: 182.2 kNm, M_u: 179.8 kNm, status: pass}
  - {given: {<<: *beam, M_side: 181 kNm}, expect: {status: fail}}
