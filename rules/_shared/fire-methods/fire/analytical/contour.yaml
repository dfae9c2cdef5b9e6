topic: fire.R
document: textbook
clause: "7"
evidence: secondary
title:
  uk: R плити, обпертої по контуру, за емпіричною формулою підручника
  ru: R плиты, опёртой по контуру, по эмпирической формуле учебника
  en: R of a slab supported on its contour, by the textbook's empirical formula
kinds: [slab]
applies: >-
  analytical_shown and known(R_req) and R_req > 0 and from_plate and given(span_ratio) and span_ratio <= 2
  and fire_curve == "standard" and not heated_top and A_low >= A_crossing > 0
decides: "false"  # the formula ignores the load and the class of steel
let:
  A_low: {is: total(A_bar if z_bar < 0 else 0), unit: mm2}
  z_own: {is: total(A_bar * z_fi if z_bar < 0 else 0) / A_low, unit: mm}
  i: A_low / A_crossing
  T_cr: {is: 350 / i ** 2 + 150 / i + 470 if i >= 1.3 else 800, unit: degC}
  l_c: {is: 2 * sqrt(60 * a_red * t_c), unit: mm}
  T_mean:
    is: >-
      1250 - 1230 * (A_low * erf((z_own + f_tem) / l_c) + A_crossing * erf((z_crossing + Delta_c + f_tem) / l_c))
      / (A_low + A_crossing)
    unit: degC
  t_c: {is: "root(T_mean - T_cr, 0.1, 100000)", unit: min}
require: R_req <= t_c
examples:
  - given: &slab {analytical_shown: true, R_req: 90, from_plate: true, span_ratio: 1.2, fire_curve: standard, heated_top: false,
                  A_low: 565, A_crossing: 283, z_own: 21, z_crossing: 32, Delta_c: 0, a_red: 0.3764, K_tem: 37.64}
    expect: {T_cr: 632.9, t_c: 109.6, status: pass}
  - {given: {<<: *slab, R_req: 120}, expect: {status: fail}}
