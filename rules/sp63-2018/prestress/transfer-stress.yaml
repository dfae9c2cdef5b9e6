topic: stress
document: sp-63
clause: "9.1.11"
evidence: recalled
title: {uk: Стиск бетону під час обтиснення, ru: Сжатие бетона при обжатии, en: Concrete compression at transfer}
breach:
  uk: Стискальне напруження в бетоні під час обтиснення завелике.
  ru: Сжимающее напряжение в бетоне при обжатии слишком велико.
  en: The concrete is compressed too hard at transfer.
applies: shape != "slab" and P > 0 and upright
sides: all
let:
  # Near the ends the self-weight gives no relief, so it is left out.
  e_side: {is: e_0p if face == "bottom" else -e_0p, unit: mm}
  y_side: {is: y_c + z_tr if face == "bottom" else y_c - z_tr, unit: mm}
  sigma_b: {is: "max(P_1 / A_tr + P_1 * e_side * y_side / I_tr, 0)", unit: MPa}
  # Load adds to the compression of a column, and of a face that no row stretches.
  relieved: kind == "tie" or kind in ("beam", "slab") and (M_uls_max > 0 if given(M_uls_max) else false)
  sigma_b_ult: {is: (0.9 if relieved else 0.7) * R_bp, unit: MPa}
needs:
  - that: symmetric
    otherwise:
      uk: Правило написано для симетричних перерізів.
      ru: Правило написано для симметричных сечений.
      en: The rule is written for symmetric sections.
require: sigma_b <= sigma_b_ult
examples:
  - given: &beam {shape: rectangle, P: 1 kN, face: bottom, symmetric: true, kind: beam, M_uls_max: 300 kNm, P_1: 900 kN, A_tr: 180000,
                  I_tr: 5.4e9, z_tr: 0, y_c: 300, e_0p: 200, R_bp: 17}
    expect: {sigma_b: 15, sigma_b_ult: 15.3, status: pass}
  - {given: {<<: *beam, kind: column}, expect: {sigma_b_ult: 11.9, status: fail}}
