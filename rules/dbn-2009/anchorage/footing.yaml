topic: detailing.anchorage
document: dstu-156
clause: "8.8.2.5–8.8.2.8"
evidence: secondary
title:
  uk: Анкерування арматури підошви фундаменту
  ru: Анкеровка арматуры подошвы фундамента
  en: Anchorage of a footing's bars
breach:
  uk: Стрижні підошви не заанкеровано на відстані h/2 від краю фундаменту.
  ru: Стержни подошвы не заанкерены на расстоянии h/2 от края фундамента.
  en: The footing's bars are not anchored within h/2 of its edge.
applies: has_anchorages and has_footing
let:
  x: {is: "min(h_foot, L_ft - b_col) / 2", unit: mm}
  e: {is: abs(M_ft) / N_ft, unit: mm}
  # The soil takes no tension, so past the middle third the pressure is a triangle.
  l_contact: {is: "min(3 * (L_ft / 2 - e), L_ft)", unit: mm}
  p_max: {is: N_ft / (B_ft * L_ft) * (1 + 6 * e / L_ft) if e <= L_ft / 6 else 2 * N_ft / (B_ft * l_contact), unit: MPa}
  p_x: {is: p_max - 12 * N_ft * e * x / (B_ft * L_ft ** 3) if e <= L_ft / 6 else p_max * (1 - x / l_contact), unit: MPa}
  R: {is: (p_max + p_x) / 2 * x * B_ft, unit: kN}
  x_R: {is: x * (p_max + 2 * p_x) / (3 * (p_max + p_x)), unit: mm}
  # From R to a point 0.15 b inside the column's face; 0.15 b alone is not the lever arm.
  z_e: {is: (L_ft - b_col) / 2 + 0.15 * b_col - x_R, unit: mm, evidence: recalled}
  F_s: {is: R * z_e / (0.9 * d_ft), unit: kN}
  sigma_sd: {is: F_s / (n_ft * pi * dia_an ** 2 / 4), unit: MPa}
  l_b: {is: 'l_an if given(end_an) and end_an == "bent" else min(l_an, x)', unit: mm}
needs:
  - bar_is_ribbed
  - that: l_contact >= x
    otherwise:
      uk: Рівнодійна лежить на краю підошви або за ним.
      ru: Равнодействующая лежит на краю подошвы или за ним.
      en: The resultant lies at the footing's edge or beyond it.
require:
  - l_b >= l_bd
  - {when: l_contact >= x and sigma_sd > f_yd_an, that: sigma_sd <= f_yd_an}
examples:
  - given: &pad {has_anchorages: true, has_footing: true, class_an: A500C, f_yd_an: 434.8, L_ft: 3000, B_ft: 2000, h_foot: 600, d_ft: 542,
                 b_col: 400, N_ft: 1000 kN, M_ft: 125 kNm, n_ft: 4, dia_an: 16, c_an: 50, end_an: straight, bond_an: good,
                 f_ctd: 1.3333, welded_an: false, p_an: 0, l_an: 400}
    expect: {R: 122.5 kN, z_e: 1211, F_s: 304.1 kN, f_bd: 3, l_bd: 352.9, l_b: 300, status: fail}
  - {given: {<<: *pad, n_ft: 8}, expect: {l_bd: 176.5, status: pass}}
  - {given: {<<: *pad, n_ft: 8, M_ft: 750 kNm}, expect: {l_contact: 2250, R: 248.9 kN, status: fail}}
  - {given: {<<: *pad, M_ft: 1500 kNm}, expect: {status: not_checked}}
