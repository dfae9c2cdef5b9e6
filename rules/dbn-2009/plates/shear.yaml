# The principal shear, on a strip in its own direction.
topic: strength.shear
document: dstu-156
clause: "4.6.2.1, 4.6.2.7, 4.6.3.3"
evidence: secondary
title:
  uk: Поперечна сила в плиті або стіні
  ru: Поперечная сила в плите или стене
  en: Transverse shear in a plate
breach:
  uk: Плита або стіна не несе поперечної сили.
  ru: Плита или стена не несёт поперечной силы.
  en: The plate does not carry the transverse shear.
kinds: [slab, wall]
applies: is_plate
rows: uls
let:
  v_Ed: {is: sqrt(q_x ** 2 + q_y ** 2), unit: kN/m}
  c_xx: q_x ** 2 / v_Ed ** 2 if v_Ed > 0 else 1
  c_xy: q_x * q_y / v_Ed ** 2 if v_Ed > 0 else 0
  m_v: {is: m_x * c_xx + m_y * (1 - c_xx) + 2 * m_xy * c_xy, unit: kNm/m}
  n_v: {is: n_x * c_xx + n_y * (1 - c_xx) + 2 * n_xy * c_xy, unit: kN/m}
  at_face: 1 if m_v >= 0 else -1
  d_v: {is: d_way(way="x") * c_xx + d_way(way="y") * (1 - c_xx), unit: mm}
  rho_v: {is: "min((a_xf * c_xx + a_yf * (1 - c_xx)) / d_v, 0.02)", unit: "%"}
  v_Rd_c: {is: "(v_c(d=d_v, rho_l=rho_v) + 0.15 * min(-n_v / h, 0.2 * f_cd)) * d_v", unit: kN/m}
  # Plain concrete, EN 1992-1-1 12.6.3, with no help from compression.
  v_Rd_pl: {is: "alpha_cc_pl * sqrt(f_ctd * max(f_ctd - max(n_v, 0) / h / alpha_cc_pl, 0)) * h / 1.5", unit: kN/m}
  legs_count: has_shear_steel and s_v <= 0.75 * d_v
  f_strut: {is: "max(min(1, 2.5 * (1 + n_v / (h * f_cd))), 0) * nu * f_cd", unit: MPa}
  cot_theta: min(sqrt(max(f_strut / (a_v * f_ywd_v) - 1, 1)), 2.5)
  v_Rd_s: {is: "0.9 * d_v * min(a_v * f_ywd_v * cot_theta, f_strut / (cot_theta + 1 / cot_theta))", unit: kN/m}
  v_Rd:
    is: min(v_Rd_pl if plain_plate else max(v_Rd_c, v_Rd_s) if legs_count else v_Rd_c, 0.5 * d_v * nu * f_cd)
    unit: kN/m
  pull: {is: "(v_Ed * max(v_Ed * cot_theta / v_Rd_s, 1) + max(n_v, 0)) / 2", unit: kN/m}
needs: [plate_shear_given]
require:
  - {when: v_Ed > 0, that: v_Ed <= v_Rd}
  - {when: v_Ed == 0, that: v_Ed == 0}
pass_needs:
  - that: >-
      not legs_count or v_Ed <= v_Rd_c or v_Ed == 0
      or pull <= plate_force("x", at_face) * c_xx + plate_force("y", at_face) * (1 - c_xx)
    otherwise:
      uk: "Розтягнутої арматури замало для зусилля, якого потребує робота поперечних стрижнів."
      ru: "Растянутой арматуры мало для усилия, которого требует работа поперечных стержней."
      en: "There is too little tension steel for the pull that the shear steel's truss action needs."
examples:
  - given: &plate {is_plate: true, plate_lacks_shear: false, plain_plate: false, has_shear_steel: false, h: 200, d_v: 170, rho_v: 0.005,
      n_v: 0, f_ck: 22, f_cd: 17, q_y: 60, q_x: 80}
    expect: {v_Rd: 104.7, status: pass}
  - {given: {<<: *plate, q_x: 90}, expect: {status: fail}}
