topic: detailing.links
document: dstu-156
clause: "8.2.7"
clause_recalled: true
evidence: recalled
title:
  uk: Крок хомутів і поздовжніх стрижнів за кручення
  ru: Шаг хомутов и продольных стержней при кручении
  en: Spacing of links and bars in torsion
breach:
  uk: Крок хомутів або поздовжніх стрижнів завеликий для елемента, що працює на кручення.
  ru: Шаг хомутов или продольных стержней слишком велик для элемента, работающего на кручение.
  en: The links or the bars round them are too far apart for a member in torsion.
applies: has_links and twisted
rows: uls
sides: all
let:
  upright: direction == "z"
  # Torsion links enclose the web.
  u_web: {is: '2 * (b_w + h) if shape in ("tee", "i") else u_c', unit: mm}
  s_max: {is: "min(u_web / 8, 0.75 * d, b_min, b_w if shape in ('tee', 'i') else b_min)", unit: mm}
  s_bars: {is: 's_t if shape in ("circle", "ring") else max(s_t, a_side) if h_ft == 0 else a_side', unit: mm}
require:
  - {when: upright and A_sl > 0, that: s_w <= s_max}
  - {when: upright, that: s_bars <= 350}
examples:
  - given: &beam {has_links: true, twisted: true, shape: rectangle, direction: z, A_sl: 900, u_c: 1800, d: 550, b_min: 300,
                  h_ft: 0, s_w: 200, s_t: 220, a_side: 260}
    expect: {s_max: 225, status: pass}
  - {given: {<<: *beam, s_w: 250}, expect: {status: fail}}
  - {given: {<<: *beam, a_side: 520}, expect: {status: fail}}
