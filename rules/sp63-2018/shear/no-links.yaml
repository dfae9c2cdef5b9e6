topic: strength.shear
document: sp-63
clause: "8.1.33, 8.1.34"
evidence: secondary
title:
  uk: Поперечна сила без поперечної арматури
  ru: Поперечная сила без поперечной арматуры
  en: Shear without links
breach:
  uk: Бетон не сприймає поперечну силу, а поперечної арматури не задано.
  ru: Бетон не воспринимает поперечную силу, а поперечная арматура не задана.
  en: The concrete does not carry the shear force, and no links are given.
applies: not has_links and sheared
rows: uls
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
needs: [shear_without_extras]
require: Q_Cb <= Q_b_ult
pass_needs:
  - shear_mainly_one_way
  - that: A_sl > 0 or M_side <= 0 or A_s == 0 and M_side <= -N * h_side / 6
    otherwise:
      uk: Біля розтягнутої грані немає арматури.
      ru: У растянутой грани нет арматуры.
      en: There is no steel at the stretched face.
examples:
  - given: &slab {has_links: false, has_profile: false, has_bent_bars: false, shape: rectangle, kind: slab, face: bottom, V_Ed: 80 kN,
                  R_bt: 0.945, b_w: 1000, d: 170, A_sl: 500, A_c: 200000, EA_s: 1e8, N: 0, P: 0}
    expect: {Q_b_ult: 80.33 kN, status: pass}
  - {given: {<<: *slab, V_Ed: 85 kN}, expect: {status: fail}}
  - {given: {<<: *slab, V_Ed: 85 kN, q_load: 20}, expect: {Q_Cb: 74.8 kN, status: pass}}
  - {given: {<<: *slab, N: 199 kN}, expect: {phi_n: 0.5, status: fail}}
  - {given: {<<: *slab, kind: column, R_b: 14, N: -2400 kN}, expect: {phi_n: 0.5, status: fail}}
  - {given: {<<: *slab, kind: column, R_b: 14, N: -1200 kN}, expect: {phi_n: 1.25, status: pass}}
