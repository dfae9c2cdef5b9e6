topic: strength.torsion
document: sp-63
clause: "8.1.37, 8.1.41"
clause_recalled: true
evidence: secondary
title:
  uk: Кручення, стиснутий бетон між тріщинами
  ru: Кручение, сжатый бетон между трещинами
  en: Torsion, the concrete between cracks
breach:
  uk: Крутний момент разом із поперечною силою перевищує міцність бетону на стиск.
  ru: Крутящий момент вместе с поперечной силой превышает прочность бетона на сжатие.
  en: The torque, with the shear force, exceeds the crushing limit of the concrete.
applies: shape != "slab" and T_d > 0
rows: uls
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  k_Q: Q / Q_max if given(Q) and Q > 0 else 0
  T_ult: {is: T_max * (1 - k_Q - other_direction(k_Q)), unit: kNm}
needs:
  - that: shape == "rectangle" or T_d <= T_ult
    otherwise:
      uk: Самої стінки не досить, а формули кручення написано для прямокутників.
      ru: Одной стенки недостаточно, а формулы кручения написаны для прямоугольников.
      en: The web alone is not enough, and the formulas for torsion are for rectangles.
require: T_d <= T_ult
pass_needs:
  - that: V_Ed >= 0
    otherwise:
      uk: Поперечну силу не задано.
      ru: Поперечная сила не задана.
      en: No shear force is given.
assumes:
  - uk: Крутний момент до 5 % моменту утворення тріщин не потребує арматури.
    ru: Крутящий момент до 5 % момента образования трещин не требует арматуры.
    en: A torque up to 5 % of the cracking torque needs no steel.
examples:
  - name: Doan Thi Quynh Mai's textbook, example 5.7
    given: &beam {shape: rectangle, T: -40 kNm, V_Ed: 0, R_b: 17, b: 300, h: 400, b_min: 300, b_w: 300}
    expect: {T_max: 61.2 kNm, status: pass}
  - {given: {<<: *beam, V_Ed: 220.32 kN, d: 360, N: 0, P: 0}, expect: {T_ult: 36.72 kNm, status: fail}}
