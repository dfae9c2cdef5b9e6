topic: strength.shear
document: sp-63
clause: "8.1.55, 8.1.58"
clause_recalled: true
evidence: recalled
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
for_each: {long_part: [false, true]}
let:
  lasting: long_part
  q_way: {is: 'abs((q_y_long if lasting else q_y) if way == "y" else (q_x_long if lasting else q_x))', unit: kN/m}
  at_face: 1 if m_0 >= 0 else -1
  # 8.1.34. Only a wall gains from compression.
  s_p: n_c / (h * (gamma_c_p * f_cd if n_c > 0 else R_bt_p))
  phi_np: max(min(1 + s_p, 1.25 if kind == "wall" else 1, 2.5 * (1 - s_p)) if s_p > 0 else 1 + s_p / 2, 0)
  q_sw_p: {is: "a_v * min(f_ywd_v, 300)", unit: MPa}
  legs_count: has_shear_steel and q_sw_p >= 0.25 * R_bt_p and s_v <= 0.5 * d_way and s_v * q_way <= R_bt_p * d_way ** 2
  q_ult:
    is: >-
      min(0.5 * phi_np * R_bt_p + (q_sw_p if legs_count else 0), 0.3 * (min(phi_np, 1) if n_c > 0 else 1) * gamma_c_p * f_cd)
      * d_way
    unit: kN/m
  u_way: q_way / max(q_ult, 1e-6)
  u_q: u_way(way="x") + u_way(way="y")
needs: [plate_shear_given]
require: u_q <= 1
examples:
  - given: &plate {is_plate: true, plate_lacks_shear: false, lasting: false, kind: slab, has_shear_steel: false, h: 200, d_way: 170,
      n_c: 0, R_bt_p: 1.05, gamma_c_p: 1, f_cd: 14.5, q_y: 30, q_x: 50}
    expect: {u_q: 0.8964, status: pass}
  - {given: {<<: *plate, q_x: 60}, expect: {status: fail}}
