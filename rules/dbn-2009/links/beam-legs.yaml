topic: detailing.links
document: dstu-156
clause: "8.2.6.8"
evidence: secondary
title:
  uk: Відстань між гілками хомутів
  ru: Расстояние между ветвями хомутов
  en: Spacing of link legs across a beam
breach:
  uk: Відстань між гілками хомутів поперек балки перевищує допустиму.
  ru: Расстояние между ветвями хомутов поперёк балки превышает допустимое.
  en: The legs of the links are further apart than permitted.
kinds: [beam]
applies: has_links and sets_depth
let:
  s_t: {is: "max(b_w - 2 * c_w - dia_w, 0) / (legs - 1) if legs > 1 else b_w", unit: mm}
  s_t_max: {is: "min(0.75 * d, 600)", unit: mm}
require: s_t <= s_t_max
assumes:
  - uk: Гілки хомутів розташовано рівномірно по ширині стінки.
    ru: Ветви хомутов расположены равномерно по ширине стенки.
    en: The legs of the links are evenly spaced across the web.
examples:
  - given: &band {has_links: true, A_sl: 900, b_w: 800, c_w: 25, dia_w: 10, legs: 4, d: 350}
    expect: {s_t: 246.7, s_t_max: 262.5, status: pass}
  - given: {<<: *band, legs: 2, d: 1200}
    expect: {s_t: 740, s_t_max: 600, status: fail}
