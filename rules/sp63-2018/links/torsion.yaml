topic: detailing.links
document: sp-63
clause: "10.3.16"
evidence: recalled
title:
  uk: Замкнені хомути за кручення
  ru: Замкнутые хомуты при кручении
  en: Closed links under torsion
breach:
  uk: Елемент, що зазнає кручення, повинен мати замкнені хомути.
  ru: Элемент, испытывающий кручение, должен иметь замкнутые хомуты.
  en: A member under torsion must have closed links.
applies: given(has_torque) and has_torque and twisted
rows: uls
needs: [links_described]
require: has_links and links_closed
examples:
  - {given: &beam {has_torque: true, twisted: true, has_links: true, links_closed: true}, expect: {status: pass}}
  - {given: {<<: *beam, links_closed: false}, expect: {status: fail}}
