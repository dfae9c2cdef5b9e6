topic: stress
document: sp-63
clause: "9.1.1"
evidence: text
title:
  uk: Межа початкового попереднього напруження
  ru: Предел начального предварительного напряжения
  en: Limit on the initial prestress
breach:
  uk: Початкове напруження в арматурі завелике.
  ru: Начальное напряжение в арматуре слишком велико.
  en: The initial prestress is too high.
applies: P > 0 and is_tendon
let:
  sigma_sp_max: {is: '(0.8 if is_wire or steel_class in ("B500", "Bp500") else 0.9) * f_yk_bar', unit: MPa}
  # Without the initial stress, that after the least losses of 9.1.10 can still fail.
  sigma_sp: {is: sigma_con if given(sigma_con) else sigma_sp_bar + 100, unit: MPa}
require: sigma_sp <= sigma_sp_max
pass_needs:
  - that: sigma_con > 0
    otherwise:
      uk: Задайте prestressing.initial.
      ru: Задайте prestressing.initial.
      en: Give prestressing.initial.
examples:
  - {given: &bar {P: 100 kN, is_tendon: true, steel_class: A800, sigma_con: 720, f_yk_bar: 800}, expect: {status: pass}}
  - {given: {<<: *bar, steel_class: K1400, sigma_con: 1130, f_yk_bar: 1400}, expect: {sigma_sp_max: 1120, status: fail}}
