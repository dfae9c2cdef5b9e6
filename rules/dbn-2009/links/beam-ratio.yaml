topic: detailing.links
document: dstu-156
clause: "8.2.6.5"
evidence: secondary
title:
  uk: Найменший коефіцієнт поперечного армування
  ru: Наименьший коэффициент поперечного армирования
  en: Least ratio of links
breach:
  uk: Коефіцієнт поперечного армування менший за мінімальний.
  ru: Коэффициент поперечного армирования меньше минимального.
  en: There is less link steel than the least permitted.
kinds: [beam, slab]
applies: has_links
let:
  A_sw: {is: legs * A_w1, unit: mm2}
  rho_w: {is: A_sw / (s_w * b_w), unit: "%"}
  rho_w_min: {is: 0.08 * sqrt(f_ck) / f_ywk, unit: "%"}
require: rho_w >= rho_w_min
examples:
  - given: &beam {has_links: true, legs: 2, dia_w: 8, s_w: 150, b_w: 300, f_ck: 22, f_ywk: 240}
    expect: {rho_w: 0.2234 %, rho_w_min: 0.1563 %, status: pass}
  - given: {<<: *beam, dia_w: 6}
    expect: {rho_w: 0.1257 %, status: fail}
