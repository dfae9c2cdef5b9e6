topic: fire.I
document: textbook
clause: "7"
evidence: secondary
title:
  uk: I за температурним полем підручника
  ru: I по температурному полю учебника
  en: I from the textbook's temperature field
kinds: [slab, wall]
applies: analytical_shown and known(I_req) and I_req > 0 and fire_curve == "standard"
decides: "false"  # derived from the book's field, which runs cool
let:
  t_I: {is: 0.1379 * (h_separating + f_tem) ** 2 / (60 * a_red), unit: min}
require: I_req <= t_I
examples:
  - given: &slab {analytical_shown: true, I_req: 90, fire_curve: standard, h_separating: 100, a_red: 0.3764, K_tem: 37.64}
    expect: {t_I: 92.5, status: pass}
  - {given: {<<: *slab, h_separating: 80}, expect: {t_I: 64.9, status: fail}}
