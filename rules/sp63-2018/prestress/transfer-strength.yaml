topic: stress
document: sp-63
clause: "6.1.6"
evidence: text
title: {uk: Передавальна міцність бетону, ru: Передаточная прочность бетона, en: Concrete strength at transfer}
breach:
  uk: Передавальна міцність бетону замала.
  ru: Передаточная прочность бетона недостаточна.
  en: The concrete is too weak at transfer.
applies: shape != "slab" and P > 0
let:
  R_bp_min: {is: "max(15, (0.5 if pretensioned else 0.7) * B_class)", unit: MPa}
require: R_bp_min <= R_bp
examples:
  - {given: &beam {shape: tee, P: 100 kN, prestress_method: pretensioned, f_ck_cube: 40, R_bp: 22}, expect: {R_bp_min: 20, status: pass}}
  - {given: {<<: *beam, prestress_method: post_tensioned}, expect: {R_bp_min: 28, status: fail}}
