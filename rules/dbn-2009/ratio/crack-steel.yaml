topic: detailing.ratio
document: dstu-156
clause: "5.3.2"
evidence: secondary
title:
  uk: Найменше армування для обмеження тріщин
  ru: Наименьшее армирование для ограничения трещин
  en: Least steel for crack control
breach:
  uk: Розтягнутої арматури замало, щоб сприйняти зусилля під час утворення тріщини.
  ru: Растянутой арматуры недостаточно, чтобы воспринять усилие при образовании трещины.
  en: There is too little tension steel to take the force released by a crack.
kinds: [beam, slab]
applies: shape != "slab" and P == 0
let:
  A_ct: {is: A_c - A_within(h_side - y_c), unit: mm2}
  # The overhangs of a stretched flange are under nearly even tension.
  A_cf: {is: "(b_ft - b_w) * min(h_ft, y_c)", unit: mm2}
  k_cf: {is: "max(0.9 * (1 - h_ft / (2 * y_c)), 0.5) * size_factor(b_ft)", evidence: recalled}
  A_s_min: {is: "(0.4 * size_factor(h_side) * (A_ct - A_cf) + (k_cf * A_cf if h_ft > 0 else 0)) * f_ctm_class / f_yk", unit: mm2}
  A_st: {is: "total(A_bar if depth_bar > h_side - y_c else 0)", unit: mm2}
require: A_st >= A_s_min
examples:
  - given: &beam {shape: rectangle, P: 0, A_c: 180000, A_within: 90000, h_side: 600, y_c: 300, b_w: 300, b_ft: 300, h_ft: 0,
                  f_ctm_class: 2.6, f_yk: 500, A_bar: 157, depth_bar: 560}
    expect: {A_s_min: 147.9, status: pass}
  - {given: {<<: *beam, f_yk: 400}, expect: {A_s_min: 184.9, status: fail}}
  - name: A tee over a support
    given: {<<: *beam, A_c: 240000, A_within: 108750, y_c: 237.5, b_ft: 900, h_ft: 100}
    expect: {k_cf: 0.4618, A_s_min: 261.2, status: fail}
