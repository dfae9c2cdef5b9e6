topic: detailing.links
document: snip-84
clause: "5.31"
clause_recalled: true
evidence: recalled
title:
  uk: Замкнені хомути при крученні
  ru: Замкнутые хомуты при кручении
  en: Closed links under torsion
breach:
  uk: При крученні поперечна арматура має утворювати замкнений контур.
  ru: При кручении поперечная арматура должна образовывать замкнутый контур.
  en: Under torsion the links must form a closed loop.
applies: has_links and twisted
rows: uls
require: links_closed
examples:
  - {given: {has_links: true, twisted: true, links_closed: true}, expect: {status: pass}}
  - {given: {has_links: true, twisted: true, links_closed: false}, expect: {status: fail}}
