topic: detailing.ratio
document: dstu-156
clause: "8.5.1.3"
evidence: secondary
title:
  uk: Найменша площа арматури колони
  ru: Наименьшая площадь арматуры колонны
  en: Least steel in a column
breach:
  uk: Площа поздовжньої арматури колони менша за найменшу допустиму.
  ru: Площадь продольной арматуры колонны меньше наименьшей допустимой.
  en: The column's longitudinal steel is less than the least permitted.
kinds: [column]
let:
  N_Ed: {is: "N_c_max if given(N_c_max) else 0", unit: kN}
  A_s_min: {is: "max(0.1 * N_Ed / f_yd, 0.002 * A_c)", unit: mm2}
require: A_s >= A_s_min
pass_needs:
  - that: given(N_c_max)
    otherwise:
      uk: Найменша площа залежить від поздовжньої сили, а рядків uls у forces немає.
      ru: Наименьшая площадь зависит от продольной силы, а строк uls в forces нет.
      en: The least area depends on the axial force, and forces holds no uls row.
examples:
  - {given: {N_c_max: 2000 kN, f_yd: 434.78, A_c: 160000, A_s: 616}, expect: {A_s_min: 460, status: pass}}
  - {given: {N_c_max: 500 kN, f_yd: 434.78, A_c: 160000, A_s: 314}, expect: {A_s_min: 320, status: fail}}
  - {given: {f_yd: 434.78, A_c: 160000, A_s: 616}, expect: {status: not_checked}}
