topic: stress
document: snip-84
clause: "2.6"
clause_recalled: true
evidence: recalled
title: {uk: Передавальна міцність бетону, ru: Передаточная прочность бетона, en: Concrete strength at transfer}
breach:
  uk: Передавальна міцність бетону замала.
  ru: Передаточная прочность бетона недостаточна.
  en: The concrete is too weak at transfer.
applies: P > 0 and is_tendon
let:
  R_bp_min: {is: 'max(15.5 if is_wire or steel_class in ("A-VI", "At-VII") else 11, 0.5 * f_ck_cube)', unit: MPa}
require: R_bp_min <= R_bp
examples:
  - given: &bar {P: 100 kN, is_tendon: true, steel_class: A-V, f_ck_cube: 25, R_bp: 14}
    expect: {R_bp_min: 12.5, status: pass}
  - {given: {<<: *bar, steel_class: K-7}, expect: {R_bp_min: 15.5, status: fail}}
