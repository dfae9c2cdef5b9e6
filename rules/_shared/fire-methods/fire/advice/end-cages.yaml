topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Приопорні каркаси в ребрах плит
  ru: Приопорные каркасы в рёбрах плит
  en: End cages in the ribs of a slab
breach:
  uk: "Переконайтеся, що кожне ребро має зварний каркас на чверті прольоту з кроком до 100 мм (fire.end_cages): без них плити у випробуваннях руйнувалися від поперечної сили за 35 хв."
  ru: "Убедитесь, что каждое ребро имеет сварной каркас на четверти пролёта с шагом до 100 мм (fire.end_cages): без них плиты в испытаниях разрушались от поперечной силы за 35 мин."
  en: "Make sure that every rib has a welded cage over a quarter of the span, at 100 mm or closer (fire.end_cages): without them, slabs in tests sheared within 35 minutes."
kinds: [beam, slab]
applies: rated and (shape == "hollow_core" or kind == "slab" and shape == "tee")
require: given(end_cages) and end_cages
examples:
  - given: &sound {rated: true, shape: hollow_core, end_cages: true}
    expect: {status: pass}
  - {given: {<<: *sound, end_cages: false}, expect: {status: advice}}
