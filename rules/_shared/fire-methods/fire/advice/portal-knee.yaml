topic: fire.R
document: textbook
clause: "8"
evidence: secondary
severity: advice
title:
  uk: Температурний момент у вузлі рами
  ru: Температурный момент в узле рамы
  en: Thermal moment at a portal's knee
breach:
  uk: "Сам лише пружний температурний момент перевищує несучу здатність верхньої арматури ригеля: у вузлі утвориться шарнір, тож вона має бути пластичною й заанкереною."
  ru: "Один лишь упругий температурный момент превышает несущую способность верхней арматуры ригеля: в узле образуется шарнир, поэтому она должна быть пластичной и заанкеренной."
  en: "The elastic thermal moment alone exceeds what the girder's top steel carries: the knee will hinge, so that steel must be ductile and anchored."
kinds: [beam]
applies: given(H_portal)
let:
  pinned: portal_base == "pinned"
  M_rise: {is: S_portal * k_portal / (3 + 2 * k_portal if pinned else 2 + k_portal), unit: kNm}
  M_gradient: {is: G_portal * (3 / (3 + 2 * k_portal) if pinned else 2 / (2 + k_portal)), unit: kNm}
  u_knee: section_utilisation(0, -(M_rise + M_gradient), 0)
require: u_knee <= 1
examples:
  - given: &frame {H_portal: 4000, length: 6000, h: 600, EI_column: 40000 kNm2, EI_girder: 30000 kNm2, rise_stated: 100,
                   gradient_stated: 100, portal_base: pinned, section_utilisation: 0.8}
    expect: {k_portal: 0.5, M_rise: 5.625 kNm, M_gradient: 37.5 kNm, status: pass}
  - given: {<<: *frame, portal_base: fixed, section_utilisation: 1.1}
    expect: {M_rise: 9 kNm, M_gradient: 40 kNm, status: advice}
