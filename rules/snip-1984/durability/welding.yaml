topic: durability
document: snip-84
clause: "5.32"
clause_recalled: true
evidence: secondary
title:
  uk: Зварювання високоміцної арматури
  ru: Сварка высокопрочной арматуры
  en: Welding of high-strength steel
breach:
  uk: Високоміцний дріт, канати й стрижні Ат-VII не можна вварювати в каркаси.
  ru: Высокопрочную проволоку, канаты и стержни Ат-VII нельзя вваривать в каркасы.
  en: High-strength wire, strand and At-VII bars must not be welded into cages.
applies: has_links and not is_tendon and steel_class in ("At-VII", "V-II", "Vr-II", "K-7", "K-19")
require: not links_welded
examples:
  - {given: &bar {has_links: true, is_tendon: false, steel_class: At-VII, links_welded: false}, expect: {status: pass}}
  - {given: {<<: *bar, links_welded: true}, expect: {status: fail}}
