topic: durability
document: sp-63
clause: "6.1.6"
evidence: text
title:
  uk: Найменший клас бетону
  ru: Наименьший класс бетона
  en: Least class of concrete
breach:
  uk: Клас бетону нижчий за потрібний для цієї арматури.
  ru: Класс бетона ниже требуемого для этой арматуры.
  en: The class of concrete is too low for this steel.
kinds: [beam, column, tie, slab, wall, joint]
let:
  prestressed: shape != "slab" and P > 0
  B_tendon: >-
    largest(0 if not is_tendon else 35 if is_wire else 30 if f_yd_bar > 700 or steel_class == "A1000"
    else 25 if f_yd_bar > 520 or steel_class == "A800" else 20)
  B_min:
    is: >-
      (max(B_tendon, 30 if B_tendon < 30 and not pretensioned else 0) if prestressed else 15 if shape == "slab" or A_s > 0 else 3.5)
      + (5 if repeated_load else 0)
    unit: MPa
needs:
  - that: given(f_ck_cube) or B_class >= B_min
    otherwise:
      uk: Клас бетону лише оцінено за його міцністю; задайте base або cube_strength.
      ru: Класс бетона лишь оценён по его прочности; задайте base или cube_strength.
      en: The class is only estimated from the strength; give the concrete's base or cube_strength.
require: B_class >= B_min
examples:
  - {given: &beam {shape: rectangle, A_s: 600, P: 0, f_ck_cube: 15, repeated_load: false}, expect: {status: pass}}
  - {given: {<<: *beam, repeated_load: true}, expect: {B_min: 20, status: fail}}
  - given: &tendon {<<: *beam, P: 100 kN, is_tendon: true, steel_class: A800, f_yd_bar: 695, prestress_method: pretensioned, f_ck_cube: 25}
    expect: {B_min: 25, status: pass}
  - {given: {<<: *tendon, prestress_method: post_tensioned}, expect: {B_min: 30, status: fail}}
  - {given: {<<: *tendon, steel_class: K1500}, expect: {B_min: 35, status: fail}}
