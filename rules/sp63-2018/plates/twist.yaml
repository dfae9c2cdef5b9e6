topic: strength.plate
document: sp-63
clause: "8.1.54, 8.1.57"
evidence: secondary
title:
  uk: Межі крутного моменту й зсувного зусилля в плиті
  ru: Пределы крутящего момента и сдвигающего усилия в плите
  en: Limits on twist and in-plane shear in a plate
breach:
  uk: Крутний момент або зсувне зусилля перевищує межу.
  ru: Крутящий момент или сдвигающее усилие превышает предел.
  en: The twisting moment or the in-plane shear exceeds its limit.
kinds: [slab, wall]
applies: is_plate and not plain_plate and (m_xyd != 0 or n_xyd != 0)
rows: uls
for_each: {long_part: [false, true]}
let:
  lasting: long_part
  m_t: {is: abs(m_xyd), unit: kNm/m}
  n_t_p: {is: abs(n_xyd), unit: kN/m}
  m_s: {is: '0.5 * (plate_force("x", at_face) * d_xf + plate_force("y", at_face) * d_yf)', unit: kNm/m}
  m_xy_ult: {is: "min(0.1 * gamma_c_p * f_cd * h ** 2, max(m_s(at_face=1), m_s(at_face=-1)))", unit: kNm/m}
  n_xy_ult:
    is: min(0.3 * gamma_c_p * f_cd * h, 0.5 * (plate_force("x", 0) + plate_force("y", 0)))
    unit: kN/m
    evidence: recalled
require:
  - {when: m_t > 0, that: m_t <= m_xy_ult}
  - {when: n_t_p > 0, that: n_t_p <= n_xy_ult}
examples:
  - given: &plate {is_plate: true, plain_plate: false, n_xyd: 0, gamma_c_p: 1, f_cd: 14.5, h: 200, m_s: 70000, m_xyd: 57000}
    expect: {m_xy_ult: 58000, status: pass}
  - {given: {<<: *plate, m_xyd: 59000}, expect: {status: fail}}
