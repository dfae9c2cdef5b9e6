topic: strength.shear
document: dstu-156
clause: "4.6.2.1"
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
let:
  u: V_Ed / V_Rd_c
needs: [shear_without_extras]
require: V_Ed <= V_Rd_c
pass_needs: [shear_mainly_one_way]
assumes:
  - uk: Уся розтягнута арматура заанкерована за перерізом; поперечну силу біля опор не зменшено; обтиснення від попереднього напруження не враховано.
    ru: Вся растянутая арматура заанкерована за сечением; поперечная сила у опор не уменьшена; обжатие от предварительного напряжения не учтено.
    en: All tension bars are anchored beyond the section; shear near supports is not reduced; no help is taken from prestress.
examples:
  - name: Eurocode material values
    given: &beam {shape: rectangle, has_links: false, has_bent_bars: false, has_profile: false, V_Ed: 80 kN, sigma_cp: 0,
                  b_w: 300, d: 452, A_sl: 1256.6, f_ck: 30, f_cd: 20, gamma_c: 1.5}
    expect: {V_Rd_c: 82.08 kN, status: pass}
  - given: {shape: rectangle, has_links: false, has_bent_bars: false, has_profile: false, V_Ed: 225 kN, sigma_cp: 0,
            b_w: 300, d: 527, A_sl: 2945, f_ck: 22, f_cd: 17}
    expect: {V_Rd_c: 121.96 kN, status: fail}
  - name: Tension leaves no resistance
    given: {<<: *beam, V_Ed: 50 kN, sigma_cp: -4.625}
    expect: {V_Rd_c: -12 kN, status: fail}
  - name: Little steel, much compression
    given: {<<: *beam, d: 150, A_sl: 50, sigma_cp: 10, V_Ed: 50 kN}
    expect: {k: 2, v_c: 0.5422, V_Rd_c: 51.4 kN, status: pass}
  - given: {<<: *beam, other_direction: 0.5}
    expect: {status: not_checked}
