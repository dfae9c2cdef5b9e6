topic: fire.I
document: en-fire
clause: "5.4.1, 5.7.2"
evidence: secondary
title:
  uk: I за товщиною
  ru: I по толщине
  en: I by thickness
kinds: [slab, wall]
applies: known(I_req) and I_req > 0 and shape == "rectangle"
decides: insulation_by_table
require: I_req <= I_sufficient
examples:
  - {given: &slab {I_req: 60, shape: rectangle, fire_curve: standard, h_separating: 80}, expect: {status: pass}}
  - {given: {<<: *slab, h_separating: 79}, expect: {status: fail}}
