topic: detailing.links
document: snip-84
clause: "5.22, 5.26"
clause_recalled: true
evidence: recalled
title:
  uk: Наявність поперечної арматури
  ru: Наличие поперечной арматуры
  en: Need for links
breach:
  uk: Немає поперечної арматури, обов'язкової в колонах, балках заввишки понад 150 мм і пустотних або ребристих плитах понад 300 мм.
  ru: Нет поперечной арматуры, обязательной в колоннах, балках высотой более 150 мм и пустотных или ребристых плитах более 300 мм.
  en: There are no links, which columns, beams over 150 mm deep and hollow or ribbed slabs over 300 mm must have.
kinds: [beam, column, slab]
applies: shape != "slab"
needs: [links_stated]
require: has_links or may_omit_links or kind == "column" and (has_spiral or has_meshes and not given(n_m))
examples:
  - given: &unit {kind: slab, shape: hollow_core, h: 220, has_links: false, without_links: true}
    expect: {status: pass}
  - {given: {<<: *unit, h: 400}, expect: {status: fail}}
  - {given: {<<: *unit, kind: beam, shape: rectangle, h: 160}, expect: {status: fail}}
