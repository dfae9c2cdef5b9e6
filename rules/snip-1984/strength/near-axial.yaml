topic: strength.normal
document: snip-guide
clause: "—"
evidence: secondary
title:
  uk: Стиск із випадковим ексцентриситетом за таблицею φ
  ru: Сжатие со случайным эксцентриситетом по таблице φ
  en: Compression with accidental eccentricity, by the table of φ
kinds: [column]
applies: >-
  N < 0 and shape == "rectangle" and plain_shape and P == 0 and lengths_known and l_0 <= 20 * h_p and M_p == 0
  and 15 <= f_ck_cube <= 40 and h_p / 2 - y_p < 0.25 * h_p
# A shortcut of the guide for the plane that has no moment. The SNiP's own clauses decide.
decides: "false"
rows: uls
for_each: {plane: [z, y]}
let:
  axis: plane
  l_0_h: max(l_0 / h_p, 6)
  n_l: min(max(N_long / N, 0), 1)
  A_mid: {is: 'total(A_bar if abs(z_bar if axis == "y" else y_bar) < 0.9 * y_p else 0)', unit: mm2}
  phi_b: buckling_concrete(n_l, l_0_h)
  phi_sb: >-
    buckling_steel_a(n_l, l_0_h) if h_p / 2 - y_p < 0.15 * h_p and A_mid < A_s / 3 else buckling_steel_b(n_l, l_0_h)
  alpha_s: N_sc_all / (R_b * A_c)
  phi: min(phi_b + 2 * (phi_sb - phi_b) * alpha_s, phi_sb)
  N_u: {is: phi * (R_b * A_c + N_sc_all), unit: kN}
require: N_c <= N_u
examples:
  - name: Out of plane the side is 400 mm. The textbook takes 500 and prints 2505 kN
    given: &column {shape: rectangle, plain_shape: true, P: 0, lengths_known: true, l_0_z: 4800, b: 400, Mz: 0, y_p: 160,
                    f_ck_cube: 20, N: -800 kN, N_long: -800 kN, A_mid: 0, A_s: 1964, A_c: 200000, R_b: 10.35,
                    N_sc_all: 716.86 kN}
    expect: {phi_b: 0.86, phi_sb: 0.88, phi: 0.8739, N_u: 2435 kN, status: pass}
  - {given: {<<: *column, N: -2480 kN, N_long: -2480 kN}, expect: {status: fail}}
