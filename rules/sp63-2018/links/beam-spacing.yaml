topic: detailing.links
document: sp-63
clause: "10.3.13"
evidence: text
title:
  uk: Крок хомутів балок і плит
  ru: Шаг хомутов балок и плит
  en: Spacing of links in beams and slabs
breach:
  uk: Крок хомутів перевищує допустимий.
  ru: Шаг хомутов превышает допустимый.
  en: The links are further apart than permitted.
kinds: [beam, slab]
applies: has_links and (A_sl > 0 or not any(A_sl > 0)) and (not may_omit_links or links_needed)
let:
  sustained: "true"
  # The largest shear, all of it long-term, against the least that concrete alone carries.
  Q_b_min: {is: "0.5 * R_bt * b_w * h_0 * (1 - min(max(N_uls_max, 0) / (2 * R_bt * A_c), 1))", unit: kN}
  links_needed: V_uls_max > Q_b_min
  s_close: {is: "min(0.5 * h_0, s_cap_close)", unit: mm}
  s_wide: {is: "min(0.75 * h_0, s_cap_wide)", unit: mm}
  known: given(links_needed)
  s_max: {is: (s_close if links_needed else s_wide) if known else s_close if s_w <= s_close else s_wide, unit: mm}
require: s_w <= s_max
pass_needs:
  - that: s_w <= s_close or not links_needed
    otherwise:
      uk: Такий крок допустимий, лише коли хомути не потрібні за розрахунком.
      ru: Такой шаг допустим, только когда хомуты не нужны по расчёту.
      en: This spacing is allowed only where calculation needs no links.
examples:
  - given: &beam {kind: beam, shape: rectangle, has_links: true, A_s: 1257, A_sl: 1257, A_c: 180000, h: 600, d: 550, b_w: 300, R_bt: 0.945,
                  f_ck_cube: 25, V_uls_max: 70 kN, N_uls_max: 0, s_w: 400}
    expect: {Q_b_min: 77.96 kN, s_max: 412.5, status: pass}
  - {given: {<<: *beam, V_uls_max: 80 kN}, expect: {s_max: 275, status: fail}}
