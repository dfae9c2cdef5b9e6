topic: strength.shear
document: snip-84
clause: "3.32"
clause_recalled: true
evidence: secondary
title:
  uk: Поперечна сила без поперечної арматури
  ru: Поперечная сила без поперечной арматуры
  en: Shear without links
breach:
  uk: Бетон не сприймає поперечну силу, а поперечної арматури не задано.
  ru: Бетон не воспринимает поперечную силу, а поперечная арматура не задана.
  en: The concrete does not carry the shear force, and no links are given.
applies: sheared and not has_links
rows: uls
let:
  u: Q / Q_ub
needs:
  - shear_without_profile
  - that: not has_bent_bars or u <= 1
    otherwise:
      uk: Самого бетону не досить, а відгини без хомутів не враховуються.
      ru: Одного бетона недостаточно, а отгибы без хомутов не учитываются.
      en: The concrete alone is not enough, and bent bars are not counted without links.
require: Q <= Q_ub
pass_needs:
  - shear_mainly_one_way
  - that: A_sl > 0 or M_side <= 0
    otherwise:
      uk: Біля розтягнутої грані немає арматури.
      ru: У растянутой грани нет арматуры.
      en: There is no steel at the stretched face.
assumes:
  - uk: Якщо задано shear_span, він стосується всієї поперечної сили рядка; силу за першим вантажем слід задати окремим рядком.
    ru: Если задан shear_span, он относится ко всей поперечной силе строки; силу за первым грузом следует задать отдельной строкой.
    en: Any shear_span holds for the row's whole shear; the shear beyond the first point load needs a row of its own.
examples:
  - given: &slab {sheared: true, has_links: false, has_profile: false, has_bent_bars: false, direction: z, V_Ed: 90 kN,
                  R_bt: 0.945, b_w: 1000, d: 170, A_sl: 500, N: 0, P: 0}
    expect: {Q_ub: 96.39 kN, status: pass}
  - {given: {<<: *slab, V_Ed: 100 kN}, expect: {status: fail}}
  - {given: {<<: *slab, V_Ed: 100 kN, q_load: 20}, expect: {c_b: 425, Q_ub: 104.89 kN, status: pass}}
  - {given: {<<: *slab, N: 1000 kN}, expect: {phi_n: -0.8, Q_ub: 19.28 kN, status: fail}}
