topic: strength.shear
document: dstu-156
clause: "4.6.3.3"
evidence: secondary
title:
  uk: Поперечна сила з поперечною арматурою
  ru: Поперечная сила с поперечной арматурой
  en: Shear with links
breach:
  uk: Несуча здатність похилого перерізу за поперечною силою недостатня.
  ru: Несущая способность наклонного сечения по поперечной силе недостаточна.
  en: The inclined section does not carry the shear force.
applies: has_links and sheared
rows: uls
let:
  straight_legs: shape not in ("circle", "ring")
  A_sw: {is: n_w * A_w1, unit: mm2}
  z: {is: 0.9 * d, unit: mm}
  # Bent bars count if every crack crosses them, and for no more than the links do.
  q_w: {is: A_sw * f_ywd / s_w, unit: kN/m}
  bends_count: has_bent_bars and direction == "z" and given(s_inc) and s_inc <= 0.6 * d * (1 + 1 / tan(alpha_inc))
  q_inc: {is: A_inc * f_ywd_inc * sin(alpha_inc) / s_inc, unit: kN/m, evidence: recalled}
  # The angle at which the steel and the strut fail together, kept within the clause's range.
  cot_theta: >-
    min(sqrt(max(alpha_cw * b_w * nu * f_cd / (q_w + min(q_inc, q_w) if bends_count else q_w) - 1, 1)), 2.5) if A_sw > 0 else 1
  V_w: {is: q_w * z * cot_theta, unit: kN}
  V_Rd_s: {is: "V_w + min(q_inc * z * (cot_theta + 1 / tan(alpha_inc)), V_w) if bends_count else V_w", unit: kN}
  V_Rd_max: {is: alpha_cw * b_w * z * nu * f_cd / (cot_theta + 1 / cot_theta), unit: kN}
  # The concrete term is not added: either it or the truss carries the whole force.
  V_Rd: {is: "max(V_Rd_c, min(V_Rd_s, V_Rd_max)) if straight_legs and given(n_w) else V_Rd_c", unit: kN}
  u: V_Ed / V_Rd
needs:
  - shear_without_extras
  - that: straight_legs or V_Ed <= V_Rd_c
    otherwise:
      uk: Самого бетону не досить, а правила для кільцевих хомутів немає.
      ru: Одного бетона недостаточно, а правила для кольцевых хомутов нет.
      en: The concrete alone is not enough, and there is no rule for circular hoops.
  - that: given(n_w) or V_Ed <= V_Rd_c
    otherwise:
      uk: Самого бетону не досить для Qy; задайте кількість горизонтальних гілок, links.legs_y.
      ru: Одного бетона недостаточно для Qy; задайте число горизонтальных ветвей, links.legs_y.
      en: The concrete alone is not enough for Qy; give the number of horizontal legs, links.legs_y.
require: V_Ed <= V_Rd
pass_needs:
  - shear_mainly_one_way
  - that: V_Ed <= V_Rd_c or s_w <= 0.75 * d  # 8.2.6.6
    otherwise:
      uk: Самого бетону не досить, а хомути з кроком понад 0,75d можуть не перетнути похилу тріщину.
      ru: Одного бетона недостаточно, а хомуты с шагом более 0,75d могут не пересечь наклонную трещину.
      en: The concrete alone is not enough, and links further apart than 0.75d may miss the inclined crack.
  # The truss's own pull on the tension bars, at the steepest strut that the links allow.
  - that: V_Ed <= V_Rd_c or (V_Ed * max(V_Ed * cot_theta / V_Rd_s, 1) + max(N, 0)) / 2 <= A_sl * f_yd
    otherwise:
      uk: Розтягнутої арматури замало для зусилля, якого потребує робота хомутів.
      ru: Растянутой арматуры слишком мало для усилия, которого требует работа хомутов.
      en: There is too little tension steel for the pull that the links' truss action needs.
assumes:
  - uk: Хомути перпендикулярні до осі елемента.
    ru: Хомуты перпендикулярны оси элемента.
    en: Links are square to the member's axis.
examples:
  - name: Eurocode material values
    given: &beam {shape: rectangle, kind: beam, has_links: true, has_bent_bars: false, has_profile: false, V_Ed: 290 kN, sigma_cp: 0, P: 0,
                  b_w: 300, d: 452, A_sl: 1256.6, f_ck: 30, f_cd: 20, gamma_c: 1.5,
                  legs: 2, dia_w: 8, s_w: 150, f_ywd: 434.78, f_yd: 434.78, N: 0}
    expect: {cot_theta: 2.5, V_Rd_c: 82.08 kN, V_Rd_s: 296.35 kN, V_Rd_max: 444.39 kN, status: pass}
  - given: {<<: *beam, V_Ed: 225 kN, d: 527, A_sl: 2945, f_ck: 22, f_cd: 17, gamma_c: 1.3, f_ywd: 170}
    expect: {V_Rd: 135.1 kN, status: fail}
  - name: Heavy links, so the strut governs at 45°
    given: {<<: *beam, V_Ed: 650 kN, legs: 4, dia_w: 12, s_w: 100}
    expect: {cot_theta: 1, V_Rd: 644.4 kN, status: fail}
  - name: Links and strut fail together
    given: {<<: *beam, dia_w: 12}
    expect: {cot_theta: 1.9575, V_Rd_s: 522.1 kN, V_Rd_max: 522.1 kN, status: pass}
  - given: {<<: *beam, sigma_cp: 16}
    expect: {alpha_cw: 0.5, status: fail}
  - given: {<<: *beam, A_sl: 226}
    expect: {status: not_checked}
  - given: {<<: *beam, dia_w: 16, s_w: 400}
    expect: {status: not_checked}
  - given: {<<: *beam, shape: circle}
    expect: {status: not_checked}
  - name: Bent bars at 45°
    given: {<<: *beam, has_bent_bars: true, direction: z, s_inc: 500, A_inc: 201, f_ywd_inc: 300, alpha_inc: 45 deg, V_Ed: 400 kN}
    expect: {q_inc: 85.28, V_Rd_s: 417.8 kN, status: pass}
