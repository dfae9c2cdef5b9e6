topic: durability
document: dbn-98
clause: "4.3.3"
evidence: text
title:
  uk: Найменший клас бетону за умовами експлуатації
  ru: Наименьший класс бетона по условиям эксплуатации
  en: Least concrete class for the exposure
breach:
  uk: Клас бетону нижчий за найменший для цих умов експлуатації (таблиця 4.1).
  ru: Класс бетона ниже наименьшего для этих условий эксплуатации (таблица 4.1).
  en: The concrete class is below the least for this exposure (Table 4.1).
kinds: [beam, column, tie, slab, wall, joint]
let:
  f_ck_cube_min: {is: least_class(exposure), unit: MPa}
require: f_ck_cube >= f_ck_cube_min
assumes:
  - uk: У класах, відмінних від XC2, XC4, XD1 і XF, бетон не замерзає, якщо frost або environment не вказують інакше.
    ru: В классах, отличных от XC2, XC4, XD1 и XF, бетон не замерзает, если frost или environment не указывают иное.
    en: Outside classes XC2, XC4, XD1 and XF, concrete does not freeze unless frost or environment says so.
examples:
  - {given: {exposure: XC3, f_ck_cube: 25}, expect: {status: pass}}
  - {given: {exposure: XD2, f_ck_cube: 30}, expect: {f_ck_cube_min: 35, status: fail}}
  - {given: {exposure: XS1, f_ck_cube: 60}, expect: {status: not_checked}}
