topic: durability
document: snip-84
clause: "2.5"
clause_recalled: true
evidence: secondary
title:
  uk: Найменший клас бетону
  ru: Наименьший класс бетона
  en: Least class of concrete
breach:
  uk: Клас бетону нижчий за допустимий для залізобетону.
  ru: Класс бетона ниже допустимого для железобетона.
  en: The class of concrete is too low for reinforced concrete.
kinds: [beam, column, tie, slab, wall, joint]
let:
  B_fatigue: {is: "15", unit: MPa, evidence: recalled}
  B_min: {is: B_fatigue if repeated_load else 7.5, unit: MPa}
require: B_class >= B_min
examples:
  - {given: {f_ck_cube: 7.5, repeated_load: false}, expect: {status: pass}}
  - {given: {f_ck_cube: 12.5, repeated_load: true}, expect: {status: fail}}
  - {given: {f_cd: 4.2, repeated_load: false}, expect: {B_class: 7, status: fail}}
