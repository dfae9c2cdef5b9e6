topic: strength.shear
document: en-1992
clause: "6.2.3"
clause_recalled: true
evidence: recalled
title:
  uk: Додаткове зусилля в розтягнутій арматурі від поперечної сили
  ru: Дополнительное усилие в растянутой арматуре от поперечной силы
  en: Extra force in the tension bars from shear
breach:
  uk: Зі зсувом епюри моментів арматури цієї ділянки замало; стрижні обірвано зарано.
  ru: Со сдвигом эпюры моментов арматуры этого участка недостаточно; стержни оборваны слишком рано.
  en: With the moment diagram shifted, this zone has too little steel; the bars stop too soon.
kinds: [beam, slab]
# The force never exceeds that at the largest moment, so a member of one section has nothing to check.
applies: has_zones and sheared and M_side > 0 and M_side < M_member_max
rows: uls
sides: vertical
let:
  cot_theta: min(max(V_Ed * s_w / (legs * A_w1 * 0.9 * d * f_ywd), 1), 2.5)
  a_shift: {is: 0.45 * d * cot_theta if has_links else d, unit: mm}
  M_Ed: {is: "min(M_side + V_Ed * a_shift, M_member_max)", unit: kNm}
  M_Rd: {is: 'M_Ed / section_utilisation(N, M_Ed if face == "bottom" else -M_Ed, Mz)', unit: kNm}
require: M_Ed <= M_Rd
examples:
  - given: &border {has_zones: true, shape: rectangle, face: bottom, has_links: true, V_Ed: 100 kN, M_side: 150 kNm, N: 0, Mz: 0,
                    M_member_max: 250 kNm, d: 500, legs: 2, dia_w: 8, s_w: 150, f_ywd: 170, section_utilisation: 0.9}
    expect: {cot_theta: 1.95, M_Ed: 193.9 kNm, status: pass}
  - {given: {<<: *border, M_member_max: 180 kNm, section_utilisation: 1.1}, expect: {M_Ed: 180 kNm, status: fail}}
