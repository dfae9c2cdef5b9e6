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
  # The shear's own pull shifts the moment, up to the member's largest.
  M_V: {is: "max(min(M_side + V_Ed * 0.45 * d * max(cot_T, other_direction(cot_T)), M_member_max), M_side)", unit: kNm}
  # N_T acts at the tube's centre, which in a tee is below the centroid.
  M_T: {is: M_V + N_T * (y_c - h / 2), unit: kNm}
  # The sides are cases only to give their cot θ; the bottom or top answers for the row.
  u: section_utilisation(N + N_T, M_T if face == "bottom" else -M_T, Mz) if direction == "z" else 0
needs: [torsion_without_profile]
require: u <= 1
examples:
  - given: &beam {shape: rectangle, needs_torsion_steel: true, has_profile: false, T: 30 kNm, A_k: 100000, u_k: 1400, cot_T: 2, N: 0,
                  M_side: 100 kNm, M_member_max: 200 kNm, V_Ed: 0, Mz: 0, direction: z, face: bottom, d: 550, h: 600, y_c: 300,
                  section_utilisation: 0.9}
    expect: {N_T: 420 kN, M_T: 100 kNm, status: pass}
  - {given: {<<: *beam, shape: tee, y_c: 400, V_Ed: 100 kN}, expect: {M_V: 149.5 kNm, M_T: 191.5 kNm, status: pass}}
  - {given: {<<: *beam, section_utilisation: 1.1}, expect: {status: fail}}
