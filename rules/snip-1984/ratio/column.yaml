topic: detailing.ratio
document: snip-84
clause: "5.16, Table 38"
clause_recalled: true
evidence: recalled
title:
  uk: Найменша площа арматури стиснутого елемента
  ru: Наименьшая площадь арматуры сжатого элемента
  en: Least steel in a compressed member
breach:
  uk: Арматури менше, ніж потрібно за такої гнучкості.
  ru: Арматуры меньше, чем требуется при такой гибкости.
  en: There is less steel than this slenderness requires.
kinds: [column, wall]
applies: shape != "slab" and (upright or kind == "column")
sides: all
let:
  lambda_i: l_0_side / i_side
  mu_min:
    is: 0.0005 if lambda_i < 17 else 0.001 if lambda_i <= 35 else 0.002 if lambda_i <= 83 else 0.0025
    unit: "%"
    default: "0.0025"
    assumption:
      uk: Розрахункову довжину (effective_length) не задано; прийнято найбільшу гнучкість.
      ru: Расчётная длина (effective_length) не задана; принята наибольшая гибкость.
      en: No effective_length is given; the greatest slenderness is taken.
require:
  - {that: A_sl >= mu_min * b_w * h_0, when: 'shape not in ("circle", "ring")'}
  - {that: A_s >= 2 * mu_min * A_c, when: 'shape in ("circle", "ring")'}
examples:
  - given: &column {kind: column, face: bottom, shape: rectangle, l_0_side: 4800, i_side: 144.3, b_w: 400, h_0: 460, A_sl: 226}
    expect: {mu_min: 0.001, status: pass}
  - {given: {<<: *column, l_0_side: 5200}, expect: {mu_min: 0.002, status: fail}}
  - {given: {<<: *column, l_0_side: 2400}, expect: {mu_min: 0.0005, status: pass}}
  - {given: {<<: *column, l_0_side: 12100, shape: circle, A_c: 125664, A_s: 600}, expect: {mu_min: 0.0025, status: fail}}
