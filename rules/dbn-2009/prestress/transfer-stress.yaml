topic: stress
document: en-1992
clause: "5.10.2.2"
clause_recalled: true
evidence: recalled
title: {uk: Стиск бетону під час обтиснення, ru: Сжатие бетона при обжатии, en: Concrete compression at transfer}
breach:
  uk: Стискальне напруження в бетоні під час обтиснення завелике.
  ru: Сжимающее напряжение в бетоне при обжатии слишком велико.
  en: The concrete is compressed too hard at transfer.
applies: shape != "slab" and P > 0
let:
  # Near the ends the self-weight gives no relief, so it is left out.
  sigma_c: {is: "uncracked_compression(0, 0, 0, E_ser, largest(sigma_pm0 / sigma_sp_bar if is_tendon else 0))", unit: MPa}
  f_ck_t: {is: "f_ck * min(R_bp / f_ck_cube, 1)", unit: MPa}
  sigma_c_max: {is: 0.6 * f_ck_t, unit: MPa}
require: sigma_c <= sigma_c_max
assumes:
  - uk: transfer_strength — кубикова міцність; призмову взято в тій самій частці від класу.
    ru: transfer_strength — кубиковая прочность; призменная взята в той же доле от класса.
    en: transfer_strength is a cube strength; the prism strength is taken as the same share of the class's.
examples:
  - given: &beam {shape: rectangle, P: 400 kN, is_tendon: true, sigma_pm0: 600, sigma_sp_bar: 450, E_ser: 36000, f_ck: 29, f_ck_cube: 40,
                  R_bp: 30, uncracked_compression: 13}
    expect: {sigma_c_max: 13.05, status: pass}
  - {given: {<<: *beam, R_bp: 28}, expect: {status: fail}}
