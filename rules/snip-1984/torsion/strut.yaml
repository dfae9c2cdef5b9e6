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
applies: shape == "rectangle" and T != 0
rows: uls
let:
  T_a: {is: abs(T), unit: kNm}
  # Concrete above B30 counts as B30.
  T_max: {is: "0.1 * min(R_b, 17 * gamma_b) * min(b, h) ** 2 * max(b, h)", unit: kNm}
require: T_a <= T_max
examples:
  - given: &beam {shape: rectangle, T: -40 kNm, R_b: 13.05, gamma_b: 0.9, b: 300, h: 400}
    expect: {T_max: 46.98 kNm, status: pass}
  - {given: {<<: *beam, T: 60 kNm, R_b: 19.8}, expect: {T_max: 55.08 kNm, status: fail}}
