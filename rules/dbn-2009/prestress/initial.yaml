topic: stress
document: en-1992
clause: "5.10.2.1, 5.10.3"
clause_recalled: true
evidence: recalled
title:
  uk: Межі початкового попереднього напруження
  ru: Пределы начального предварительного напряжения
  en: Limits on the initial prestress
breach:
  uk: Напруження в арматурі під час натягу або після нього завелике.
  ru: Напряжение в арматуре при натяжении или после него слишком велико.
  en: The stress in the tendons, at tensioning or just after it, is too high.
applies: shape != "slab" and P > 0 and is_tendon
let:
  sigma_p_max: {is: "min(0.8 * f_pk, 0.9 * f_yk_bar)", unit: MPa}
  sigma_pm0_max: {is: "min(0.75 * f_pk, 0.85 * f_yk_bar)", unit: MPa}
require:
  - sigma_con <= sigma_p_max
  - sigma_pm0 <= sigma_pm0_max
examples:
  - given: &bar {shape: tee, P: 100 kN, is_tendon: true, steel_class: A800, f_yk_bar: 765, sigma_con: 670, Delta_sigma_i: 60}
    expect: {sigma_p_max: 672, sigma_pm0_max: 630, status: pass}
  - {given: {<<: *bar, sigma_con: 680}, expect: {status: fail}}
  - {given: {<<: *bar, Delta_sigma_i: 30}, expect: {status: fail}}
