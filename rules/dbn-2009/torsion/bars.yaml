topic: strength.torsion
document: dstu-156
clause: "4.7"
clause_recalled: true
evidence: recalled
title:
  uk: Кручення зі згином, поздовжня арматура
  ru: Кручение с изгибом, продольная арматура
  en: Torsion with bending, the longitudinal bars
breach:
  uk: Поздовжньої арматури замало для кручення разом зі згином і поздовжньою силою.
  ru: Продольной арматуры недостаточно для кручения вместе с изгибом и продольной силой.
  en: There is too little longitudinal steel for the torque together with the bending and axial force.
applies: has_tube and T != 0 and needs_torsion_steel
rows: uls
let:
  # The truss pulls along the member's axis, so the section must carry the row with that pull added.
  N_T: {is: "T_Ed * u_k * max(cot_T, other_direction(cot_T)) / (2 * A_k)", unit: kN}
  u: section_utilisation(N + N_T, My, Mz)
needs: [torsion_without_profile]
require: u <= 1
examples:
  - given: &beam {shape: rectangle, needs_torsion_steel: true, has_profile: false, T: 30 kNm, A_k: 100000, u_k: 1400, cot_T: 2, N: 0,
                  My: 100 kNm, Mz: 0, section_utilisation: 0.9}
    expect: {N_T: 420 kN, status: pass}
  - {given: {<<: *beam, section_utilisation: 1.1}, expect: {status: fail}}
