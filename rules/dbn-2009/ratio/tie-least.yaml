topic: detailing.ratio
document: dstu-156
clause: "5.3.2"
evidence: secondary
title:
  uk: Найменше армування розтягнутого елемента
  ru: Наименьшее армирование растянутого элемента
  en: Least steel in a tie
breach:
  uk: Арматури замало, щоб сприйняти зусилля під час утворення тріщини.
  ru: Арматуры недостаточно, чтобы воспринять усилие при образовании трещины.
  en: There is too little steel to take the force released by a crack.
kinds: [tie]
applies: shape != "slab"
let:
  k_c: {is: "1", evidence: recalled}
  F_ct: {is: k_c * size_factor(b_min) * f_ctm_class * A_c, unit: kN}
  # Tendons count in full here; stress/first-crack counts only what they have left above their prestress.
  F_s: {is: total(A_bar * f_yk_ser), unit: kN}
require: F_ct <= F_s
examples:
  - given: &tie {shape: rectangle, b_min: 300, f_ctm_class: 2.6, A_c: 90000, A_bar: 616, f_yk_bar: 500}
    expect: {F_ct: 234 kN, status: pass}
  - {given: {<<: *tie, A_bar: 452}, expect: {status: fail}}
