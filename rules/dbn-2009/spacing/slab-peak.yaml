topic: detailing.spacing
document: dstu-156
clause: "8.3.1"
clause_recalled: true
evidence: recalled
title:
  uk: Крок арматури плити в зоні найбільшого моменту
  ru: Шаг арматуры плиты в зоне наибольшего момента
  en: Spacing of a slab's bars at the largest moment
breach:
  uk: У зоні найбільшого моменту крок арматури плити перевищує допустимий.
  ru: В зоне наибольшего момента шаг арматуры плиты превышает допустимый.
  en: At the largest moment the slab's bars are further apart than permitted.
kinds: [slab]
applies: solid_slab and A_sl > 0 and My != 0 and (peak_row or abs(My) >= My_peak)
rows: uls
sides: vertical
let:
  s_max: {is: "min(2 * h, 250)", unit: mm}
  s_cross_max: {is: "min(3 * h, 400)", unit: mm}
require:
  - s_main <= s_max
  - s_cross <= s_cross_max
examples:
  - given: &slab {solid_slab: true, A_sl: 400, My: 20 kNm, peak_row: true, h: 200, s_main: 250, s_cross: 400}
    expect: {status: pass}
  - {given: {<<: *slab, h: 120, s_cross: 300}, expect: {s_max: 240, status: fail}}
  - {given: {<<: *slab, s_cross: 450}, expect: {status: fail}}
