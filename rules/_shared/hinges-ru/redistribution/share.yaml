topic: strength.normal
document: hinge-guide
clause: "—"
evidence: recalled
title:
  uk: Частка перерозподіленого моменту
  ru: Доля перераспределённого момента
  en: Share of the moment redistributed
breach:
  uk: Момент у шарнірі менший за 70 % пружного.
  ru: Момент в шарнире меньше 70 % упругого.
  en: The moment at the hinge is less than 70 % of the elastic one.
applies: hinged
rows: uls
require: moment_shed <= 0.3
examples:
  - {given: {hinged: true, moment_shed: 30 %}, expect: {status: pass}}
  - {given: {hinged: true, moment_shed: 31 %}, expect: {status: fail}}
