topic: strength.shear
document: snip-84
clause: "3.31"
clause_recalled: true
evidence: secondary
title:
  uk: Поперечна сила з поперечною арматурою
  ru: Поперечная сила с поперечной арматурой
  en: Shear with links
breach:
  uk: Несуча здатність похилого перерізу за поперечною силою недостатня.
  ru: Несущая способность наклонного сечения по поперечной силе недостаточна.
  en: The inclined section does not carry the shear force.
applies: sheared and has_links
rows: uls
let:
  u: Q / Q_u
needs:
  - shear_without_profile
  - that: shape not in ("circle", "ring") or u <= 1
    otherwise:
      uk: Самого бетону не досить, а правила для кільцевих хомутів немає.
      ru: Одного бетона недостаточно, а правила для кольцевых хомутов нет.
      en: The concrete alone is not enough, and there is no rule for circular hoops.
require: Q <= Q_u
pass_needs: [shear_mainly_one_way]
assumes:
  - uk: Хомути перпендикулярні до осі, заанкеровані й мають той самий крок по всій довжині похилої тріщини; shear_span стосується всієї поперечної сили рядка.
    ru: Хомуты перпендикулярны оси, заанкерованы и имеют тот же шаг по всей длине наклонной трещины; shear_span относится ко всей поперечной силе строки.
    en: Links are square to the axis, anchored, and keep their spacing over the whole inclined crack; shear_span holds for the row's whole shear.
examples:
  - name: The textbook's formula alone gives 354.5 kN and would pass this beam
    given: &beam {sheared: true, has_links: true, has_profile: false, has_bent_bars: false, shape: rectangle, direction: z,
                  V_Ed: 300 kN, R_bt: 0.945, b_w: 300, d: 550, h_f: 0, N: 0, P: 0, R_sw: 175, A_sw: 157, s_w: 150,
                  shear_span: 2000}
    expect: {Q_b_min: 93.56 kN, c_0: 967.7, Q_u: 270.8 kN, s_max: 428.8, status: fail}
  - {given: {<<: *beam, shear_span: 1000}, expect: {Q_u: 348.8 kN, status: pass}}
  - name: A distributed load; the worst crack is √(M_b/q) long
    given: {<<: *beam, q_load: 100}
    expect: {Q_u: 439.2 kN, status: pass}
  - given: {<<: *beam, has_bent_bars: true, s_inc: 600, f_ywd_inc: 290, A_inc: 314, alpha_inc: 45 deg}
    expect: {Q_inc: 64.39 kN, status: pass}
