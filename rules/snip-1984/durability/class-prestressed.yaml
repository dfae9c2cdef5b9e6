topic: durability
document: snip-84
clause: "2.6, Table 8"
clause_recalled: true
evidence: recalled
title:
  uk: Найменший клас бетону попередньо напружених елементів
  ru: Наименьший класс бетона предварительно напряжённых элементов
  en: Least class of prestressed concrete
breach:
  uk: Клас бетону замалий для цієї напружуваної арматури.
  ru: Класс бетона недостаточен для этой напрягаемой арматуры.
  en: The class of concrete is too low for these tendons.
applies: P > 0 and is_tendon
let:
  B_min:
    is: >-
      (15 if dia < 20 else 20) if steel_class in ("A-I", "A-II", "A-III", "A-IIIv", "A-IIIv-stress", "A-IV")
      else (20 if dia < 20 else 25) if steel_class == "A-V"
      else 20 if steel_class == "V-II" or steel_class == "Vr-II" and dia <= 5 else 30
    unit: MPa
require: B_class >= B_min
examples:
  - {given: &bar {P: 300 kN, is_tendon: true, steel_class: A-V, dia: 14, f_ck_cube: 20}, expect: {status: pass}}
  - {given: {<<: *bar, dia: 20}, expect: {B_min: 25, status: fail}}
  - {given: {<<: *bar, steel_class: K-7, dia: 12}, expect: {B_min: 30, status: fail}}
