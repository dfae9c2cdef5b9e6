topic: fire.R
document: fz-123
clause: "Table 22"
clause_recalled: true
evidence: secondary
title:
  uk: Клас пожежної небезпеки конструкції
  ru: Класс пожарной опасности конструкции
  en: Fire-hazard class of the member
breach:
  uk: Клас пожежної небезпеки конструкції гірший, ніж допускає клас будівлі.
  ru: Класс пожарной опасности конструкции хуже, чем допускает класс здания.
  en: The member's hazard class is worse than the building's class allows.
# Bare concrete is K0.
applies: (has_combustible or given(spread_group) and spread_group > 0) and by_123fz
let:
  group: >-
    "stair" if role == "stair" else "stair_wall" if role == "stair_wall" or barrier > 0
    else "plate" if separates else "bar"
  K_max: ru_hazard(hazard_class, "external_wall" if group == "plate" and role == "external_wall" else group)
require: not spread_group > K_max
examples:
  - given: &floor {by_123fz: true, has_combustible: true, spread_group: 1, hazard_class: C1, role: floor, kind: slab, barrier: 0}
    expect: {status: pass}
  - {given: {<<: *floor, hazard_class: C0}, expect: {status: fail}}
  - {given: {<<: *floor, barrier: 3}, expect: {status: fail}}
