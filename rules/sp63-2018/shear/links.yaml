topic: strength.shear
document: sp-63
clause: "8.1.33, 8.1.34"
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
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
needs:
  - shear_without_extras
  - that: N_d <= 0 or phi_n > 0 or given(legs) or n_w > 0
    otherwise:
      uk: За такого розтягу поперечну силу сприймають лише хомути; задайте links.legs_y або links.closed.
      ru: При таком растяжении поперечную силу воспринимают только хомуты; задайте links.legs_y или links.closed.
      en: Under this tension only links carry shear; give links.legs_y or links.closed.
require:
  - {when: by_links, that: Q_C <= Q_ult}
  - {when: not by_links, that: Q_Cb <= Q_b_ult}
pass_needs: [shear_mainly_one_way]
assumes:
  - uk: Хомути перпендикулярні до осі, заанкеровані й мають той самий крок по всій довжині похилої тріщини; shear_span стосується всієї поперечної сили рядка.
    ru: Хомуты перпендикулярны оси, заанкерованы и имеют тот же шаг по всей длине наклонной трещины; shear_span относится ко всей поперечной силе строки.
    en: Links are square to the axis, anchored, and keep their spacing over the whole inclined crack; shear_span holds for the row's whole shear.
examples:
  - name: Krakovsky's guide, example V.V.2.1
    given: &beam {has_links: true, has_profile: false, has_bent_bars: false, shape: rectangle, face: bottom, V_Ed: 137.5 kN, q_load: 50,
                  R_bt: 0.81, b_w: 200, d: 360, N: 0, P: 0, A_sw: 100.6, q_sw: 171.02, s_w: 150}
    expect: {utilisation: 0.9042, s_w_max: 152.7, status: pass}
  - {given: {<<: *beam, q_load: 0}, expect: {C_short: 495.5, C: 1080, Q_ult: 121.51 kN, status: fail}}
  - name: A crack may pass between links this far apart
    given: {<<: *beam, s_w: 160}
    expect: {Q_b_ult: 29.16 kN, status: fail}
  - name: Weak links
    given: {<<: *beam, q_load: 0, q_sw: 30, V_Ed: 37 kN}
    expect: {C: 1080, Q_ult: 37.8 kN, status: pass}
