topic: strength.torsion
document: snip-84
clause: "3.38"
clause_recalled: true
evidence: recalled
title:
  uk: Кручення з поперечною силою
  ru: Кручение с поперечной силой
  en: Torsion with shear
breach:
  uk: Похилий переріз не сприймає поперечної сили разом із крутним моментом.
  ru: Наклонное сечение не воспринимает поперечной силы вместе с крутящим моментом.
  en: The inclined section does not carry the shear force together with the torque.
applies: shape == "rectangle" and T != 0 and sheared
rows: uls
let:
  # The code asks this only for T ≤ Q·b/2. Holding T there beyond it leaves no step in the answer.
  Q_eq: {is: "Q + 3 * min(abs(T), Q * b_w / 2) / b_w", unit: kN}
require: Q_eq <= Q_u
examples:
  - given: &beam {shape: rectangle, sheared: true, T: 6 kNm, V_Ed: 200 kN, b_w: 300, Q_u: 270.8 kN}
    expect: {Q_eq: 260 kN, status: pass}
  - {given: {<<: *beam, T: -8 kNm}, expect: {Q_eq: 280 kN, status: fail}}
