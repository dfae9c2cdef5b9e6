topic: stress
document: snip-84
clause: "1.29"
clause_recalled: true
evidence: recalled
title: {uk: Стиск бетону під час обтиснення, ru: Сжатие бетона при обжатии, en: Concrete compression at transfer}
breach:
  uk: Стискальне напруження в бетоні під час обтиснення завелике.
  ru: Сжимающее напряжение в бетоне при обжатии слишком велико.
  en: The concrete is compressed too hard at transfer.
applies: P > 0 and direction == "z"
sides: all
let:
  # Near the ends the self-weight gives no relief, so it is left out.
  e_side: {is: e_0p if face == "bottom" else -e_0p, unit: mm}
  y_side: {is: y_c + z_tr if face == "bottom" else y_c - z_tr, unit: mm}
  sigma_b: {is: "max(P_1 / A_tr + P_1 * e_side * y_side / I_tr, 0)", unit: MPa}
  # Table 7, down to −40 °C. Load adds to the compression of a column and takes from that of other members.
  eccentric: abs(e_0p) > h / 30
  k_7: >-
    ((0.7 if eccentric else 0.65) if pretensioned else (0.65 if eccentric else 0.6)) if kind in ("column", "wall")
    else ((0.95 if eccentric else 0.85) if pretensioned else (0.85 if eccentric else 0.7))
  sigma_b_u: {is: k_7 * R_bp, unit: MPa}
needs:
  - that: symmetric and (not given(winter_temperature) or winter_temperature >= -40)
    otherwise:
      uk: Правило написано для симетричних перерізів і температури не нижче −40 °C.
      ru: Правило написано для симметричных сечений и температуры не ниже −40 °C.
      en: The rule is written for symmetric sections and temperatures down to −40 °C.
require: sigma_b <= sigma_b_u
examples:
  - given: &beam {P: 1 kN, direction: z, face: bottom, symmetric: true, kind: beam, prestress_method: pretensioned, h: 600,
                  P_1: 900 kN, A_tr: 180000, I_tr: 5.4e9, z_tr: 0, y_c: 300, e_0p: 200, R_bp: 16}
    expect: {sigma_b: 15, sigma_b_u: 15.2, status: pass}
  - {given: {<<: *beam, prestress_method: post_tensioned}, expect: {sigma_b_u: 13.6, status: fail}}
