topic: detailing.cover
document: sp-63
clause: "10.3.3"
evidence: text
title:
  uk: Захисний шар напружуваної арматури в зоні передачі напружень
  ru: Защитный слой напрягаемой арматуры в зоне передачи напряжений
  en: Cover to tendons in the transfer zone
breach:
  uk: Біля кінців елемента захисний шар напружуваної арматури замалий.
  ru: У концов элемента защитный слой напрягаемой арматуры слишком мал.
  en: Near the member's ends the cover to the tendons is too thin.
applies: >-
  shape != "slab" and P > 0 and is_tendon and (not given(prestress_method) or pretensioned) and not given(dia_duct) and end_zone
let:
  c_min: {is: "max(3 * dia, 20 if is_wire else 40)", unit: mm}
needs:
  - that: c_bar >= c_min or not (has_meshes or has_spiral)
    otherwise:
      uk: Тонший шар може бути допустимим за непрямого армування торця; оцініть його окремо.
      ru: Более тонкий слой может быть допустим при косвенном армировании торца; оцените его отдельно.
      en: A thinner cover may be allowed where the end has confining steel; judge it separately.
require: c_bar >= c_min
examples:
  - given: &bar {shape: tee, P: 1 kN, is_tendon: true, steel_class: K1500, has_zones: false, has_meshes: false, has_spiral: false,
                 dia: 9, c_bar: 30}
    expect: {c_min: 27, status: pass}
  - {given: {<<: *bar, steel_class: A800, dia: 12}, expect: {c_min: 40, status: fail}}
