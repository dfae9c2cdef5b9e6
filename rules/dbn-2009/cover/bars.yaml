topic: detailing.cover
document: dbn-98
clause: "4.4.2.2, 4.4.3"
evidence: text
title:
  uk: Захисний шар поздовжньої арматури
  ru: Защитный слой продольной арматуры
  en: Cover to the bars
breach:
  uk: Захисний шар поздовжньої арматури менший за потрібний.
  ru: Защитный слой продольной арматуры меньше требуемого.
  en: The cover to the bars is less than required.
kinds: [beam, column, tie, slab, wall, joint]
applies: sets_cover
let:
  k_b:
    is: 1.5 if steel_class in ("K1400", "K1500") else 2.5
    assumption:
      uk: Напружувану арматуру натягнуто на упори; усе, крім канатів, прийнято за стрижні періодичного профілю.
      ru: Напрягаемая арматура натянута на упоры; всё, кроме канатов, принято за стержни периодического профиля.
      en: Tendons are pretensioned, and all but strands count as ribbed bars.
  pretensioned: is_tendon and not (given(prestress_method) and prestress_method == "post_tensioned")
  c_min_b: {is: k_b * dia_eq + Delta_c_g if pretensioned else dia_eq + Delta_c_g, unit: mm}
  c_min_dur: {is: "cover_prestressing(exposure, S) if is_tendon else cover_reinforcing(exposure, S)", unit: mm}
  c_nom: {is: "max(c_min_b, c_min_dur, 10) + Delta_c_dev", unit: mm}
needs:
  - that: T_life <= 100
    otherwise:
      uk: Таблиця 4.5 не охоплює строк експлуатації понад 100 років.
      ru: Таблица 4.5 не охватывает срок эксплуатации более 100 лет.
      en: Table 4.5 does not reach beyond a life of 100 years.
require: c_bar >= c_nom
examples:
  - given: &bar {exposure: XC1, kind: beam, quality_control: false, f_ck_cube: 37, is_tendon: false, dia_eq: 16, c_bar: 26}
    expect: {S: 3, c_min_dur: 10, c_nom: 26, status: pass}
  - given: {<<: *bar, exposure: XD3, is_tendon: true, steel_class: K1400, dia_eq: 15.2, c_bar: 60}
    expect: {S: 4, c_min_b: 22.8, c_min_dur: 55, c_nom: 65, status: fail}
  - given: {<<: *bar, exposure: XC4, design_life: 100, c_bar: 45}
    expect: {S: 6, c_nom: 50, status: fail}
  - given: {<<: *bar, aggregate_size: 40, cover_tolerance: 5}
    expect: {c_min_b: 21, c_nom: 26, status: pass}
  - given: {<<: *bar, exposure: XF1}
    expect: {status: not_checked}
