topic: detailing.cover
document: snip-84
clause: "5.6"
clause_recalled: true
evidence: secondary
title:
  uk: Захисний шар поперечної арматури
  ru: Защитный слой поперечной арматуры
  en: Cover to the links
breach:
  uk: Захисний шар поперечної арматури менший за потрібний.
  ru: Защитный слой поперечной арматуры меньше требуемого.
  en: The cover to the links is less than required.
applies: has_links or not (without_links or may_omit_links)
let:
  c_shallow: {is: "10", unit: mm, evidence: recalled}
  c_min: {is: "max(c_shallow if h < 250 else 15, dia_w)", unit: mm}
needs: [links_stated]
require: c_w >= c_min
examples:
  - {given: &link {has_links: true, h: 250, dia_w: 8, c_w: 15}, expect: {status: pass}}
  - {given: {<<: *link, c_w: 12}, expect: {status: fail}}
  - {given: {<<: *link, h: 220, c_w: 12}, expect: {c_min: 10, status: pass}}
