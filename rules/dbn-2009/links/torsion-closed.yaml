topic: detailing.links
document: dstu-156
clause: "8.2.7"
clause_recalled: true
evidence: recalled
title:
  uk: Замкнені хомути та кутові стрижні за кручення
  ru: Замкнутые хомуты и угловые стержни при кручении
  en: Closed links and corner bars in torsion
breach:
  uk: Елемент, що працює на кручення, не має замкнених хомутів або стрижня в кожному куті.
  ru: Элемент, работающий на кручение, не имеет замкнутых хомутов или стержня в каждом углу.
  en: A member in torsion lacks closed links or a bar in each corner.
applies: has_links and twisted
rows: uls
sides: vertical
require: links_closed and (shape != "rectangle" or corners_have_bars)
examples:
  - given: &beam {has_links: true, shape: rectangle, T: 20 kNm, f_ctd: 1.2, A_c: 180000, u_c: 1800, links_closed: true, corners_have_bars: true}
    expect: {status: pass}
  - {given: {<<: *beam, links_closed: false}, expect: {status: fail}}
  - {given: {<<: *beam, corners_have_bars: false}, expect: {status: fail}}
  - {given: {<<: *beam, T: 1 kNm}, expect: {status: not_applicable}}
