topic: detailing.links
document: sp-63
clause: "10.3.11, 10.3.13, 10.4.2"
evidence: text
title:
  uk: Потреба в поперечній арматурі
  ru: Необходимость поперечной арматуры
  en: Need for links
breach:
  uk: Немає хомутів, потрібних у колонах, балках висотою від 150 мм і ребристих плитах висотою від 300 мм.
  ru: Нет хомутов, необходимых в колоннах, балках высотой от 150 мм и ребристых плитах высотой от 300 мм.
  en: There are no links, which columns, beams from 150 mm deep and ribbed slabs from 300 mm must have.
kinds: [beam, column, slab]
applies: shape != "slab"
let:
  held: has_links or may_omit_links or kind == "column" and has_spiral
needs:
  - that: held or without_links
    otherwise:
      uk: "Поперечну арматуру не описано; задайте links або, якщо її немає, without_links: true."
      ru: "Поперечная арматура не описана; задайте links или, если её нет, without_links: true."
      en: "The links are not described; give links or, if there are none, without_links: true."
require: held
examples:
  - {given: &unit {kind: slab, shape: hollow_core, A_s: 452, h: 220, has_links: false, without_links: true}, expect: {status: pass}}
  - {given: {<<: *unit, h: 300}, expect: {status: fail}}
  - {given: {<<: *unit, kind: beam, shape: rectangle, h: 150}, expect: {status: fail}}
