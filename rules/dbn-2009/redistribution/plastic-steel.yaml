topic: strength.normal
document: en-1992
clause: "5.6.2(2)"
evidence: secondary
title:
  uk: Пластичність арматури в пластичному розрахунку
  ru: Пластичность арматуры в пластическом расчёте
  en: Ductility of the steel in plastic analysis
breach:
  uk: Холоднодеформована арматура недостатньо пластична для пластичного розрахунку.
  ru: Холоднодеформированная арматура недостаточно пластична для пластического расчёта.
  en: Cold-worked steel is not ductile enough for plastic analysis.
applies: plastic_analysis and M_side > 0
rows: uls
sides: vertical
needs: [ductility_class_known]
require: class_B_steel
examples:
  - {given: &row {collapse_factor: 1.1, M_side: 50 kNm, steel_class: A400C, tension_bar: true}, expect: {status: pass}}
  - {given: {<<: *row, steel_class: B500}, expect: {status: fail}}
