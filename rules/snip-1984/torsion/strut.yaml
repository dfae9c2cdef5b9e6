topic: strength.torsion
document: snip-84
clause: "3.37"
clause_recalled: true
evidence: recalled
title:
  uk: Кручення, стиснутий бетон між тріщинами
  ru: Кручение, сжатый бетон между трещинами
  en: Torsion, the concrete between cracks
breach:
  uk: Крутний момент перевищує міцність бетону на стиск.
  ru: Крутящий момент превышает прочность бетона на сжатие.
  en: The torque exceeds the crushing limit of the concrete.
applies: shape != "slab" and T != 0 and (shape == "rectangle" or not twisted)
rows: uls
sides: vertical
let:
  T_a: {is: abs(T), unit: kNm}
  # Under a slight torque a tee or I is taken as its web, and any other shape as a square of its least width.
  b_T: {is: 'min(b, h) if shape == "rectangle" else min(b_min, b_w, h)', unit: mm}
  h_T: {is: 'max(b, h) if shape == "rectangle" else max(h, b_w) if shape in ("tee", "i") else b_T', unit: mm}
  # Concrete above B30 counts as B30.
  T_max: {is: "0.1 * min(R_b, 17 * gamma_b) * b_T ** 2 * h_T", unit: kNm}
needs:
  - that: shape == "rectangle" or T_a <= T_max
    otherwise:
      uk: Самої стінки не досить, а формули кручення написано для прямокутників.
      ru: Одной стенки недостаточно, а формулы кручения написаны для прямоугольников.
      en: The web alone is not enough, and the formulas for torsion are for rectangles.
require: T_a <= T_max
assumes:
  - uk: Крутний момент до 5 % моменту утворення тріщин не потребує арматури.
    ru: Крутящий момент до 5 % момента образования трещин не требует арматуры.
    en: A torque up to 5 % of the cracking torque needs no steel.
examples:
  - given: &beam {shape: rectangle, T: -40 kNm, R_b: 13.05, gamma_b: 0.9, b: 300, h: 400}
    expect: {T_max: 46.98 kNm, status: pass}
  - {given: {<<: *beam, T: 60 kNm, R_b: 19.8}, expect: {T_max: 55.08 kNm, status: fail}}
