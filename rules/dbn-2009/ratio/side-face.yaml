topic: detailing.ratio
document: dstu-156
clause: "5.3.3.3"
evidence: text
title:
  uk: Арматура бічних граней високої балки
  ru: Арматура боковых граней высокой балки
  en: Side-face steel of a deep beam
breach:
  uk: Між розтягнутою арматурою і нейтральною віссю замало арматури біля бічних граней.
  ru: Между растянутой арматурой и нейтральной осью недостаточно арматуры у боковых граней.
  en: There is too little steel at the side faces between the tension bars and the neutral axis.
kinds: [beam]
applies: shape != "slab" and h >= 1000 and A_sl > 0
let:
  # In plain bending the neutral axis does not depend on the size of the moment.
  x: {is: 'cracked_depth(0, 1e8 if face == "bottom" else -1e8, 0, E_ser, 0)', unit: mm}
  A_ct: {is: "b_w * max(d - x, 0)", unit: mm2}
  k_c: {is: "0.4", evidence: secondary}
  F_ct: {is: k_c * 0.5 * f_ctm_class * A_ct, unit: kN}
  on_side: x < depth_bar <= h_side - a_t - 150 and (not tension_bar or dia < dia_t_max)
  F_s: {is: total(A_bar * f_yk_ser if on_side else 0), unit: kN}
require: F_ct <= F_s
examples:
  - given: &beam {shape: rectangle, h: 1000, h_side: 1000, A_sl: 2000, x: 200, d: 950, a_t: 50, b_w: 400, f_ctm_class: 2.6,
                  depth_bar: 500, tension_bar: false, A_bar: 314, f_yk_bar: 500}
    expect: {F_ct: 156 kN, F_s: 157 kN, status: pass}
  - {given: {<<: *beam, A_bar: 226}, expect: {status: fail}}
  - {given: {<<: *beam, depth_bar: 150}, expect: {status: fail}}
