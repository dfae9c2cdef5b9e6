topic: detailing.ratio
document: dstu-156
clause: "8.4.1.2"
evidence: secondary
title:
  uk: Зосередження верхньої арматури над колоною
  ru: Сосредоточение верхней арматуры над колонной
  en: Top steel gathered over a column
breach:
  uk: У смузі по 0,125 ширини панелі з кожного боку колони лежить менше половини верхньої арматури.
  ru: В полосе по 0,125 ширины панели с каждой стороны колонны лежит меньше половины верхней арматуры.
  en: Less than half of the top steel lies within 0.125 of the panel's width on each side of the column.
kinds: [joint]
applies: position == "interior"
require: top_share_j >= 0.5
examples:
  - {given: {position: interior, top_share_j: 0.5}, expect: {status: pass}}
  - {given: {position: interior, top_share_j: 0.4}, expect: {status: fail}}
