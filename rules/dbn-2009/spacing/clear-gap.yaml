topic: detailing.spacing
document: dstu-156
clause: "7.1.4"
evidence: secondary
title:
  uk: Відстань у просвіті між стрижнями
  ru: Расстояние в свету между стержнями
  en: Clear gap between bars
breach:
  uk: Відстань у просвіті між стрижнями менша за допустиму.
  ru: Расстояние в свету между стержнями меньше допустимого.
  en: The clear gap between bars is less than permitted.
applies: shape != "slab" and bar_count > 1
let:
  a_req: {is: "max(dia_pair, aggregate_size + 5, 20) if given(aggregate_size) else max(dia_pair, 20)", unit: mm}
require: clear_gap >= a_req
pass_needs:
  - that: given(aggregate_size) or not coarse and clear_gap >= 32 + 5
    otherwise:
      uk: Чи достатній просвіт, залежить від крупності заповнювача; задайте project.aggregate_size.
      ru: Достаточен ли просвет, зависит от крупности заполнителя; задайте project.aggregate_size.
      en: Whether the gap is enough depends on the aggregate; give project.aggregate_size.
examples:
  - {given: {shape: rectangle, bar_count: 2, dia_pair: 16, aggregate_size: 20, clear_gap: 26}, expect: {a_req: 25, status: pass}}
  - {given: {shape: rectangle, bar_count: 2, dia_pair: 32, aggregate_size: 20, clear_gap: 30}, expect: {a_req: 32, status: fail}}
  - {given: {shape: rectangle, bar_count: 2, dia_pair: 12, clear_gap: 19}, expect: {a_req: 20, status: fail}}
  - {given: {shape: rectangle, bar_count: 2, dia_pair: 25, clear_gap: 26}, expect: {status: not_checked}}
  - {given: {shape: rectangle, bar_count: 2, dia_pair: 25, clear_gap: 37}, expect: {status: pass}}
