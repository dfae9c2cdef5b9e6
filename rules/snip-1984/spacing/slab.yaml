topic: detailing.spacing
document: snip-84
clause: "5.20"
clause_recalled: true
evidence: recalled
title:
  uk: Найбільший крок робочої арматури плит
  ru: Наибольший шаг рабочей арматуры плит
  en: Largest spacing of the main bars of a slab
breach:
  uk: Крок робочих стрижнів плити завеликий.
  ru: Шаг рабочих стержней плиты слишком велик.
  en: The main bars of the slab are too far apart.
kinds: [slab]
applies: shape in ("rectangle", "hollow_core") and A_sl > 0
let:
  s_max:
    is: (600 if P > 0 and h <= 300 else 400) if shape == "hollow_core" else 200 if h <= 150 else min(1.5 * h, 400)
    unit: mm
require: s_t <= s_max
examples:
  - {given: &slab {shape: rectangle, A_sl: 393, h: 150, s_t: 200}, expect: {status: pass}}
  - {given: {<<: *slab, h: 160, s_t: 250}, expect: {s_max: 240, status: fail}}
  - {given: {<<: *slab, shape: hollow_core, h: 220, P: 200 kN, s_t: 555}, expect: {status: pass}}
