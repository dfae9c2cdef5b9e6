topic: strength.torsion
document: sp-63
clause: "8.1.42"
clause_recalled: true
evidence: secondary
title:
  uk: Кручення з поперечною силою
  ru: Кручение с поперечной силой
  en: Torsion with shear
breach:
  uk: Бічна грань не сприймає крутного моменту разом із поперечною силою.
  ru: Боковая грань не воспринимает крутящего момента вместе с поперечной силой.
  en: A side face does not carry the torque together with the shear force.
applies: shape == "rectangle" and twisted and (Qy != 0 or Qz != 0 or Qy_long != 0 or Qz_long != 0)
rows: uls
sides: all
# The torque on a face meets the shear that runs along it. The larger Q/Q_0 of the two loads serves for both.
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  k_Q: u_Q if M_side >= 0 and Q > 0 else 0
  T_ult: {is: T_0 * (1 - other_direction(k_Q)), unit: kNm}
needs: [links_described, torsion_without_profile]
require: T_d <= T_ult
examples:
  - given: &beam {shape: rectangle, twisted: true, has_links: true, has_profile: false, T: 10 kNm, Qy: 0, Qz: 80 kN, k_Q: 0,
                  T_0: 21.23 kNm, other_direction: 0.5}
    expect: {T_ult: 10.615 kNm, status: pass}
  - {given: {<<: *beam, other_direction: 0.6}, expect: {status: fail}}
