topic: fire.R
document: textbook
clause: "8"
evidence: secondary
severity: advice
title:
  uk: Температурний момент у базі стояка рами
  ru: Температурный момент в базе стойки рамы
  en: Thermal moment at a portal's base
breach:
  uk: Подовження ригеля згинає защемлені стояки; додайте цей момент до їхніх рядків fire.
  ru: Удлинение ригеля изгибает защемлённые стойки; добавьте этот момент к их строкам fire.
  en: The girder's expansion bends fixed columns; add this moment to their fire rows.
kinds: [beam]
applies: given(H_portal)
let:
  M_base: {is: 'S_portal * (1 + k_portal) / (2 + k_portal) if portal_base == "fixed" else 0', unit: kNm}
require: M_base <= 0
examples:
  - given: &frame {H_portal: 4000, length: 6000, EI_column: 40000 kNm2, EI_girder: 30000 kNm2, rise_stated: 100, portal_base: fixed}
    expect: {M_base: 27 kNm, status: advice}
  - {given: {<<: *frame, portal_base: pinned}, expect: {status: pass}}
