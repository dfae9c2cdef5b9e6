topic: fire.R
document: dbn-fire
clause: "Table 1"
evidence: recalled
title:
  uk: Група за межею поширення вогню
  ru: Группа по пределу распространения огня
  en: Fire-spread group
breach:
  uk: Група поширення вогню гірша, ніж допускає ступінь вогнестійкості; протипожежна перешкода має бути групи М0.
  ru: Группа распространения огня хуже, чем допускает степень огнестойкости; противопожарная преграда должна быть группы М0.
  en: The fire-spread group is worse than the degree allows; a fire barrier must be of group M0.
# Bare concrete is M0 without a test.
applies: (has_combustible or given(spread_group)) and (given(fire_degree) or barrier > 0) and not by_123fz
let:
  M_max: 0 if barrier > 0 else ua_spread(fire_degree, ua_role)
require: not spread_group > M_max
examples:
  - given: &floor {by_123fz: false, has_combustible: true, spread_group: 1, fire_degree: III, ua_role: floor, barrier: 0}
    expect: {status: pass}
  - {given: {<<: *floor, fire_degree: II}, expect: {status: fail}}
  - {given: {<<: *floor, barrier: 3}, expect: {status: fail}}
