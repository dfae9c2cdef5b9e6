# A guide where the deflection cannot be calculated. The steel provided stands for that required, and none is in compression.
topic: deflection
document: dstu-156
clause: "5.4.2.1"
evidence: text
severity: advice
title:
  uk: Відношення прольоту до робочої висоти
  ru: Отношение пролёта к рабочей высоте
  en: Ratio of span to effective depth
breach:
  uk: Відношення прольоту до робочої висоти завелике, щоб не обчислювати прогин; задайте creep.
  ru: Отношение пролёта к рабочей высоте слишком велико, чтобы не вычислять прогиб; задайте creep.
  en: The span is too long for its depth to waive the calculation of deflection; give creep.
kinds: [beam, slab]
applies: not given(creep) and bends_down and P == 0 and A_sl > 0
rows: sls
sides: vertical
let:
  K: >-
    0.4 if support == "cantilever" else 1 if support == "simple"
    else 1.5 if given(span_position) and span_position == "interior" else 1.3
  rho: {is: A_sl / (b_w * d), unit: "%"}
  rho_0: {is: sqrt(f_ck) / 1000, unit: "%"}
  basic_ratio: 11 + 1.5 * sqrt(f_ck) * rho_0 / rho + 3.2 * sqrt(f_ck) * max(rho_0 / rho - 1, 0) ** 1.5
  # No credit is taken for a stress below 310 MPa past one and a half.
  k_sigma: 310 / max(sigma_chord, 310 / 1.5)
  k_flange: 0.8 if b_f > 3 * b_w else 1
  k_span: min(7000 / length, 1) if brittle_finishes else 1
  l_max: {is: K * basic_ratio * k_sigma * k_flange * k_span * d, unit: mm}
require: length <= l_max
examples:
  - name: Table 5.4 gives 14 at 1.5 % and 20 at 0.5 %
    given: &beam {bends_down: true, P: 0, support: simple, f_ck: 30, A_sl: 2250, b_w: 300, b_f: 300, d: 500, sigma_chord: 310,
                  brittle_finishes: false, length: 7000}
    expect: {basic_ratio: 14, status: pass}
  - {given: {<<: *beam, A_sl: 750, length: 10500}, expect: {basic_ratio: 20.52, status: advice}}
  - {given: {<<: *beam, b_f: 1000, brittle_finishes: true, length: 8000}, expect: {l_max: 4900, status: advice}}
