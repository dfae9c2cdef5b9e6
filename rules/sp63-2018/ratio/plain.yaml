topic: detailing.ratio
document: sp-63
clause: "10.3.7"
evidence: secondary
title:
  uk: Конструктивна арматура бетонного елемента
  ru: Конструктивная арматура бетонного элемента
  en: Nominal steel in a plain member
breach:
  uk: Грань бетонного елемента розтягнута, тож біля неї потрібно щонайменше 0,025 % арматури.
  ru: Грань бетонного элемента растянута, поэтому у неё требуется не менее 0,025 % арматуры.
  en: A face of the plain member is in tension, so it needs at least 0.025 % of steel.
kinds: [column, wall]
applies: shape != "slab" and A_s == 0
rows: uls
let:
  sigma_t: {is: "uncracked_tension(N, My, Mz, E_b)", unit: MPa}
require: sigma_t <= 0
examples:
  - {given: &pier {shape: rectangle, A_s: 0, N: -900 kN, My: 0, Mz: 0, E_c: 24000, uncracked_tension: -2.5}, expect: {status: pass}}
  - {given: {<<: *pier, uncracked_tension: 0.3}, expect: {status: fail}}
