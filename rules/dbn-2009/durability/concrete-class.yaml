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
let:
  f_ck_cube_min: {is: least_class(exposure), unit: MPa}
require: f_ck_cube >= f_ck_cube_min
assumes:
  - uk: Бетон не зазнає заморожування, якщо елементу не призначено клас XF; марки F і W не перевірено.
    ru: Бетон не подвергается замораживанию, если элементу не назначен класс XF; марки F и W не проверены.
    en: Concrete does not freeze unless the member has an XF class; F and W grades are not checked.
examples:
  - {given: {exposure: XC3, f_ck_cube: 25}, expect: {status: pass}}
  - {given: {exposure: XD2, f_ck_cube: 30}, expect: {f_ck_cube_min: 35, status: fail}}
  - {given: {exposure: XS1, f_ck_cube: 60}, expect: {status: not_checked}}
