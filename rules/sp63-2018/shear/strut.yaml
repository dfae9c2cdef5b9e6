topic: strength.shear
document: sp-63
clause: "8.1.32"
evidence: secondary
title:
  uk: Похила стиснута смуга між тріщинами
  ru: Наклонная сжатая полоса между трещинами
  en: The strut between inclined cracks
breach:
  uk: Поперечна сила перевищує міцність бетону стінки на стиск.
  ru: Поперечная сила превышает прочность бетона стенки на сжатие.
  en: The shear force exceeds the crushing limit of the web.
applies: sheared
rows: uls
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
needs:
  - that: not has_profile or Q <= Q_max
    otherwise:
      uk: Без жорсткої арматури поперечна сила не сприймається, а правила для стінки профілю немає.
      ru: Без жёсткой арматуры поперечная сила не воспринимается, а правила для стенки профиля нет.
      en: Without its profile the section does not carry the shear, and no rule counts the profile's web.
require: Q <= Q_max
examples:
  - given: &beam {shape: rectangle, has_profile: false, V_Ed: 137.5 kN, N: 0, P: 0, b_w: 200, d: 360, R_b: 10.35}
    expect: {Q_max: 223.6 kN, status: pass}
  - {given: {<<: *beam, V_Ed: 230 kN}, expect: {status: fail}}
