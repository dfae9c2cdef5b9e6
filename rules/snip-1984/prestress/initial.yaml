topic: stress
document: snip-84
clause: "1.23"
clause_recalled: true
evidence: recalled
title:
  uk: Межі початкового попереднього напруження
  ru: Пределы начального предварительного напряжения
  en: Limits on the initial prestress
breach:
  uk: Початкове напруження з допустимим відхиленням виходить за межі 0,3–1,0 Rs,ser.
  ru: Начальное напряжение с допустимым отклонением выходит за пределы 0,3–1,0 Rs,ser.
  en: With its tolerance, the initial prestress lies outside 0.3 to 1.0 Rs,ser.
applies: P > 0 and is_tendon
let:
  p: {is: 30 + 360000 / l_tendon if electrothermal else 0.05 * sigma_con, unit: MPa}
  sigma_max: {is: sigma_con + p, unit: MPa}
  sigma_min: {is: sigma_con - p, unit: MPa}
require:
  - sigma_max <= f_yk_bar
  - 0.3 * f_yk_bar <= sigma_min
examples:
  - given: &bar {P: 100 kN, is_tendon: true, tensioning: electrothermal, l_bed: 6000, sigma_con: 690, f_yk_bar: 785}
    expect: {p: 90, status: pass}
  - {given: {<<: *bar, sigma_con: 700}, expect: {status: fail}}
  - {given: {<<: *bar, tensioning: mechanical, sigma_con: 240}, expect: {sigma_min: 228, status: fail}}
