topic: strength.normal
document: en-1992
clause: "5.5(4)"
evidence: secondary
title:
  uk: Частка перерозподілу за пластичністю арматури
  ru: Доля перераспределения по пластичности арматуры
  en: Share redistributed against the steel's ductility
breach:
  uk: Перерозподілено більшу частку моменту, ніж дозволяє пластичність арматури.
  ru: Перераспределена большая доля момента, чем позволяет пластичность арматуры.
  en: More of the moment is redistributed than the steel's ductility allows.
applies: stated_hinge
rows: uls
sides: vertical
let:
  shed_max: {is: 0.3 if class_B_steel else 0.2, unit: "%"}
needs: [ductility_class_known]
require: moment_shed <= shed_max
examples:
  - {given: &hinge {stated_hinge: true, moment_shed: 25 %, steel_class: A500C, tension_bar: true}, expect: {status: pass}}
  - {given: {<<: *hinge, moment_shed: 31 %}, expect: {status: fail}}
  - {given: {<<: *hinge, steel_class: B500}, expect: {shed_max: 20 %, status: fail}}
  - {given: {<<: *hinge, steel_class: A800}, expect: {status: not_checked}}
