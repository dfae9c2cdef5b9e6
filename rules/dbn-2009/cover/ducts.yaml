topic: detailing.cover
document: dbn-98
clause: "4.4.2.3, 4.4.3"
evidence: text
title:
  uk: Захисний шар каналів напружуваної арматури
  ru: Защитный слой каналов напрягаемой арматуры
  en: Cover to post-tensioning ducts
breach:
  uk: Захисний шар каналу менший за потрібний.
  ru: Защитный слой канала меньше требуемого.
  en: The cover to a duct is less than required.
applies: is_tendon and given(prestress_method) and prestress_method == "post_tensioned" and sets_cover and T_life <= 100
let:
  c_duct: {is: c_bar + (dia - dia_duct) / 2, unit: mm}
  # The clause exempts ducts over 80 mm; they are given no less than one of 80 mm.
  c_min_b: {is: "min(dia_duct, 80)", unit: mm}
  c_min_dur: {is: "cover_prestressing(exposure, S)", unit: mm}
  c_nom: {is: "max(c_min_b, c_min_dur, 10) + Delta_c_dev", unit: mm}
require: c_duct >= c_nom
assumes:
  - uk: Канали круглі, і напружувана арматура лежить на їхній осі.
    ru: Каналы круглые, и напрягаемая арматура лежит на их оси.
    en: Ducts are round, with the tendons on their axes.
examples:
  - given: &duct {is_tendon: true, prestress_method: post_tensioned, exposure: XC1, kind: beam, quality_control: false,
                  f_ck_cube: 30, c_bar: 75, dia: 20, dia_duct: 50}
    expect: {c_duct: 60, c_nom: 60, status: pass}
  - {given: {<<: *duct, dia_duct: 100, c_bar: 125}, expect: {c_duct: 85, c_nom: 90, status: fail}}
