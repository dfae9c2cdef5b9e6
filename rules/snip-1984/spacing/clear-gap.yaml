topic: detailing.spacing
document: snip-84
clause: "5.12"
clause_recalled: true
evidence: recalled
title:
  uk: Відстань у просвіті між стрижнями
  ru: Расстояние в свету между стержнями
  en: Clear gap between bars
breach:
  uk: Відстань у просвіті між стрижнями менша за допустиму.
  ru: Расстояние в свету между стержнями меньше допустимого.
  en: The clear gap between bars is less than permitted.
applies: shape != "slab" and bar_count > 1
let:
  standing:
    is: cast_upright
    default: kind in ("column", "wall")
    assumption:
      uk: Положення під час бетонування (cast_upright) не задано; колони й стіни прийнято бетонованими вертикально, решту — горизонтально.
      ru: Положение при бетонировании (cast_upright) не задано; колонны и стены приняты бетонируемыми вертикально, остальное — горизонтально.
      en: No cast_upright is given; columns and walls are taken as cast upright, and other members as cast flat.
  a_place:
    is: 50 if standing else 30 if z_pair > h / 2 else 50 if layer_pair > 2 and not stacked_pair else 25
    unit: mm
  a_gap: {is: "max(dia_pair, a_place)", unit: mm}
needs:
  - that: clear_gap > 0.5 or largest(dia_eq) > 1.42 * dia_max
    otherwise:
      uk: Спарені стрижні допускаються лише в обмежених умовах; оцініть їх окремо.
      ru: Спаренные стержни допускаются только в стеснённых условиях; оцените их отдельно.
      en: Bars may be paired only where room is short; judge them separately.
require: clear_gap >= a_gap
examples:
  - given: &pair {shape: rectangle, bar_count: 4, kind: beam, h: 600, z_pair: 40, layer_pair: 1, stacked_pair: false, dia_pair: 20, clear_gap: 26}
    expect: {a_gap: 25, status: pass}
  - {given: {<<: *pair, z_pair: 560}, expect: {a_gap: 30, status: fail}}
  - {given: {<<: *pair, z_pair: 140, layer_pair: 3}, expect: {a_gap: 50, status: fail}}
  - {given: {<<: *pair, kind: column}, expect: {a_gap: 50, status: fail}}
  - {given: {<<: *pair, dia_pair: 28}, expect: {a_gap: 28, status: fail}}
