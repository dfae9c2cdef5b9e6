topic: detailing.ratio
document: snip-84
clause: "5.3"
clause_recalled: true
evidence: secondary
title:
  uk: Найменша товщина монолітної плити
  ru: Наименьшая толщина монолитной плиты
  en: Least thickness of a cast slab
breach:
  uk: Монолітна плита тонша за допустиму.
  ru: Монолитная плита тоньше допустимой.
  en: The cast slab is thinner than permitted.
kinds: [slab]
applies: solid_slab and (h >= 60 or cast_in_place)
let:
  h_min:
    is: 40 if use == "roof" else 50 if use == "floor" else 60
    unit: mm
    default: "60"
    assumption:
      uk: Призначення плити (use) не задано; прийнято перекриття виробничої будівлі.
      ru: Назначение плиты (use) не задано; принято перекрытие производственного здания.
      en: No use is given; the slab is taken as an industrial floor.
require: h >= h_min
examples:
  - {given: &slab {kind: slab, shape: rectangle, h: 50, use: floor}, expect: {status: pass}}
  - {given: {<<: *slab, use: industrial_floor}, expect: {status: fail}}
