topic: detailing.ratio
document: sp-63
clause: "10.3.6"
evidence: secondary
title:
  uk: Найменша площа арматури стиснутого елемента
  ru: Наименьшая площадь арматуры сжатого элемента
  en: Least steel in a compressed member
breach:
  uk: Арматури менше, ніж потрібно за такої гнучкості.
  ru: Арматуры меньше, чем требуется при такой гибкости.
  en: There is less steel than this slenderness requires.
kinds: [column, wall]
applies: reinforced and (upright or kind == "column")
sides: all
let:
  mu_min:
    is: min(max(0.001 + 0.0015 * (l_0_side / i_side - 17) / 70, 0.001), 0.0025)
    unit: "%"
    default: "0.0025"
    assumption:
      uk: Розрахункову довжину не задано (effective_length); прийнято найбільшу гнучкість.
      ru: Расчётная длина не задана (effective_length); принята наибольшая гибкость.
      en: No effective_length is given; the greatest slenderness is taken.
  # Bars spread round the outline are counted on the whole section, at twice the ratio.
  spread: shape in ("circle", "ring") or A_side > 0 and A_sl > 0 and A_sc > 0 and A_sl < mu_min * b_w * h_0
require:
  - {when: not spread, that: A_sl >= mu_min * b_w * h_0}
  - {when: spread, that: A_s >= 2 * mu_min * A_c}
examples:
  - given: &column {kind: column, face: bottom, shape: rectangle, A_s: 804, A_side: 0, l_0_side: 5200, i_side: 100, b_w: 400, d: 460,
                    A_sl: 402}
    expect: {mu_min: 0.00175, status: pass}
  - {given: {<<: *column, l_0_side: 9000}, expect: {mu_min: 0.0025, status: fail}}
  - {given: {<<: *column, l_0_side: 1000, shape: circle, A_c: 502655}, expect: {mu_min: 0.001, status: fail}}
