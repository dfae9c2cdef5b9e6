topic: detailing.cover
document: snip-84
clause: "5.8"
clause_recalled: true
evidence: recalled
title:
  uk: Захисний шар каналів напружуваної арматури
  ru: Защитный слой каналов напрягаемой арматуры
  en: Cover to ducts
breach:
  uk: Відстань від поверхні елемента до каналу менша за 40 мм або за ширину каналу.
  ru: Расстояние от поверхности элемента до канала меньше 40 мм или ширины канала.
  en: A duct lies closer to the surface than 40 mm or its own width.
applies: (given(dia_duct) or given(prestress_method) and prestress_method == "post_tensioned") and is_tendon
let:
  c_duct: {is: c_bar - (dia_duct - dia) / 2, unit: mm}
require: c_duct >= max(40, dia_duct)
examples:
  - {given: &duct {is_tendon: true, dia: 15, dia_duct: 45, c_bar: 60}, expect: {c_duct: 45, status: pass}}
  - {given: {<<: *duct, c_bar: 55}, expect: {status: fail}}
