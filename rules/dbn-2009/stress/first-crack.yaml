# Formula (5.1) where prestress or axial tension shapes the tension zone. Plain bending and ties are in ratio/.
topic: stress
document: dstu-156
clause: "5.3.2, 5.3.2.3"
evidence: recalled
title:
  uk: Арматура, що сприймає зусилля в момент утворення тріщини
  ru: Арматура, воспринимающая усилие в момент образования трещины
  en: Steel to take the force released by a crack
breach:
  uk: Арматура розтягнутої зони не сприймає зусилля, яке передає їй бетон під час утворення тріщини.
  ru: Арматура растянутой зоны не воспринимает усилие, которое передаёт ей бетон при образовании трещины.
  en: The steel of the tension zone cannot take the force that the concrete sheds as it cracks.
applies: >-
  shape != "slab" and (P > 0 or N > 0 and kind != "tie") and examined
  and sigma_face > 0 and (sigma_ct > f_ct_eff or P == 0 and M_side >= 0)
rows: sls
sides: all
let:
  sigma_m: {is: (P - N) / A_c, unit: MPa}
  h_star: {is: "min(h_side, 1000)", unit: mm}
  k_N: 1.5 * h_side / h_star if sigma_m > 0 else 2 / 3
  k_web: min(max(0.4 * (1 - sigma_m / (k_N * f_ctm_class)), 0), 1)
  k_c: max(k_web, 0.9 * (1 - min(h_ft / h_cr, 1) / 2), 0.5) if h_ft > 0 else k_web
  # The depth in tension when the face reaches its strength.
  h_cr: {is: "y_c * f_ctm_class / max(f_ctm_class + sigma_m, y_c * f_ctm_class / h_side)", unit: mm}
  A_ct: {is: A_c - A_within(h_side - h_cr), unit: mm2}
  F_ct: {is: "k_c * size_factor(min(h_side, b_side) if kind == 'tie' else h_side) * f_ctm_class * A_ct", unit: kN}
  F_s:
    is: total(A_bar * (xi_1 if is_tendon else 1) * (f_yk_ser - sigma_sp_bar) if depth_bar >= h_side - h_cr else 0)
    unit: kN
require: F_ct <= F_s
examples:
  - name: 300 × 600 with a mean prestress of 1.3 MPa
    given: &beam {shape: rectangle, kind: beam, examined: true, P: 234 kN, N: 0, sigma_face: 4, sigma_ct: 4, f_ctm: 2.6,
                  f_ctm_class: 2.6, A_c: 180000, h_side: 600, y_c: 300, h_ft: 0, A_within: 120000, A_bar: 585,
                  is_tendon: true, xi_1: 0.8, f_yk_bar: 765, sigma_sp_bar: 400, depth_bar: 550}
    expect: {k_c: 0.2667, h_cr: 200, F_ct: 32.86 kN, F_s: 170.8 kN, status: pass}
  - {given: {<<: *beam, depth_bar: 50}, expect: {status: fail}}
  - {given: {<<: *beam, sigma_ct: 2.5}, expect: {status: not_applicable}}
  - name: the face that the moment relieves, in an uncracked section under slight tension
    given: {<<: *beam, P: 0, N: 50 kN, sigma_face: 0.1, sigma_ct: 0.5, M_side: -5 kNm}
    expect: {status: not_applicable}
