topic: detailing.cover
document: snip-84
clause: "5.5"
clause_recalled: true
evidence: secondary
title:
  uk: Захисний шар робочої арматури
  ru: Защитный слой рабочей арматуры
  en: Cover to the main bars
breach:
  uk: Захисний шар поздовжньої арматури менший за потрібний.
  ru: Защитный слой продольной арматуры меньше требуемого.
  en: The cover to the bars is less than required.
kinds: [beam, column, tie, slab, wall, joint]
let:
  in_soil: >-
    environment in ("ground", "groundwater") if given(environment)
    else given(exposure) and any(exposure in ("XC2", "XA1", "XA2", "XA3"))
  in_soil_unstated:
    is: "true"
    assumption:
      uk: Призначення (use) не задано; елемент у ґрунті прийнято за фундамент.
      ru: Назначение (use) не задано; элемент в грунте принят за фундамент.
      en: No use is given; a member in soil is taken as a foundation.
  foundation: use == "foundation" if given(use) else kind in ("beam", "slab", "joint") and in_soil and in_soil_unstated
  on_blinding:
    is: blinding
    default: "false"
    assumption:
      uk: Бетонну підготовку (blinding) не задано; прийнято, що її немає.
      ru: Бетонная подготовка (blinding) не задана; принято, что её нет.
      en: No blinding is given, so none is assumed.
  c_blinded: {is: "35", unit: mm, evidence: recalled}
  c_foundation:
    is: >-
      30 if kind == "beam" or not cast_in_place else c_blinded if on_blinding or shape != "slab" and z_bar > 0 else 70
    unit: mm
  flat: kind in ("slab", "wall", "joint") and shape in ("rectangle", "hollow_core", "slab")
  # The textbook has 15 mm at exactly 100 mm.
  c_100: {is: "10", unit: mm, evidence: recalled}
  c_kind:
    is: >-
      c_foundation if foundation else (10 if h < 100 else c_100 if h == 100 else 15) if flat
      else 15 if h < 250 and kind != "column" else 20
    unit: mm
  c_min: {is: "max(c_kind, dia)", unit: mm}
require: c_bar >= c_min
examples:
  - {given: &bar {kind: beam, shape: rectangle, h: 250, dia: 16, c_bar: 20}, expect: {c_min: 20, status: pass}}
  - {given: {<<: *bar, dia: 25}, expect: {c_min: 25, status: fail}}
  - {given: {<<: *bar, h: 240, dia: 12}, expect: {c_min: 15, status: pass}}
  - {given: {<<: *bar, kind: slab, h: 80, dia: 6}, expect: {c_min: 10, status: pass}}
  - {given: {<<: *bar, kind: slab, use: foundation, z_bar: -80, c_bar: 40}, expect: {c_min: 70, status: fail}}
  - {given: {<<: *bar, kind: slab, use: foundation, blinding: true, c_bar: 40}, expect: {c_min: 35, status: pass}}
