topic: detailing.cover
document: sp-63
clause: "10.3.4"
evidence: text
title:
  uk: Захисний шар каналів
  ru: Защитный слой каналов
  en: Cover to ducts
breach:
  uk: Канал лежить ближче до поверхні, ніж 40 мм або його ширина.
  ru: Канал лежит ближе к поверхности, чем 40 мм или его ширина.
  en: A duct lies closer to the surface than 40 mm or its own width.
applies: (given(dia_duct) or given(prestress_method) and not pretensioned) and is_tendon
let:
  c_duct: {is: c_bar - (dia_duct - dia) / 2, unit: mm}
require: c_duct >= max(40, dia_duct)
examples:
  - {given: &duct {is_tendon: true, dia: 15, dia_duct: 50, c_bar: 70}, expect: {c_duct: 52.5, status: pass}}
  - {given: {<<: *duct, c_bar: 65}, expect: {status: fail}}
