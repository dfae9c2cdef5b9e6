topic: detailing.spacing
document: sp-63
clause: "10.3.5"
evidence: secondary
title:
  uk: Відстань у світлі між стрижнями
  ru: Расстояние в свету между стержнями
  en: Clear gap between bars
breach:
  uk: Відстань у світлі між стрижнями менша за допустиму.
  ru: Расстояние в свету между стержнями меньше допустимого.
  en: The clear gap between bars is less than permitted.
applies: shape != "slab" and bar_count > 1
let:
  a_place:
    is: >-
      50 if (kind in ("column", "wall") or given(cast_upright)) and standing else 30 if z_pair > h / 2
      else 50 if layer_pair > 2 and not stacked_pair else 25
    unit: mm
  a_gap: {is: "max(dia_pair, a_place)", unit: mm}
needs:
  - that: clear_gap > 0.5
    otherwise:
      uk: Стрижні об’єднано в пучок; оцініть відстані між пучками окремо.
      ru: Стержни объединены в пучок; оцените расстояния между пучками отдельно.
      en: The bars are bundled; judge the gaps between bundles separately.
require: clear_gap >= a_gap
examples:
  - given: &pair {shape: rectangle, bar_count: 4, kind: beam, h: 600, z_pair: 40, layer_pair: 1, stacked_pair: false, dia_pair: 20, clear_gap: 26}
    expect: {a_gap: 25, status: pass}
  - {given: {<<: *pair, z_pair: 560}, expect: {a_gap: 30, status: fail}}
  - {given: {<<: *pair, z_pair: 140, layer_pair: 3}, expect: {a_gap: 50, status: fail}}
  - {given: {<<: *pair, kind: column}, expect: {a_gap: 50, status: fail}}
