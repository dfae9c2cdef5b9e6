topic: strength.torsion
document: dstu-156
clause: "4.7"
clause_recalled: true
evidence: recalled
title:
  uk: Кручення з поперечною силою, хомути
  ru: Кручение с поперечной силой, хомуты
  en: Torsion with shear, the links
breach:
  uk: Замкнених хомутів немає або їх замало для крутного моменту разом із поперечною силою.
  ru: Замкнутых хомутов нет или их недостаточно для крутящего момента вместе с поперечной силой.
  en: Closed links are absent, or too few for the torque together with the shear force.
applies: has_tube and T != 0 and needs_torsion_steel
rows: uls
let:
  q_Rd: {is: 2.5 * q_leg_Rd if has_links and links_closed else 0, unit: kN/m}
needs: [links_described, torsion_without_profile]
require:
  - {when: has_links, that: q_leg <= q_Rd}
  - {when: not has_links, that: has_links}
pass_needs:
  - that: not is_round or V_Ed == 0
    otherwise:
      uk: Правила для кільцевих хомутів за поперечної сили немає.
      ru: Правила для кольцевых хомутов при поперечной силе нет.
      en: There is no rule for circular hoops in shear.
examples:
  - given: &beam {shape: rectangle, kind: beam, needs_torsion_steel: true, has_links: true, links_closed: true, has_profile: false,
                  T: 30 kNm, V_Ed: 99 kN, A_k: 100000, d: 550, legs: 2, dia_w: 10, f_ywd: 170, s_w: 125}
    expect: {q_leg: 250, q_Rd: 267, status: pass}
  - {given: {<<: *beam, s_w: 150}, expect: {status: fail}}
  - {given: {<<: *beam, links_closed: false}, expect: {status: fail}}
