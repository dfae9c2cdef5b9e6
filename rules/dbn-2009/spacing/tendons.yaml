# Advice, because a pair of bars is taken for tendons by its diameter alone.
topic: detailing.spacing
document: en-1992
clause: "8.10.1"
clause_recalled: true
evidence: recalled
severity: advice
title:
  uk: Відстань у просвіті між напружуваними елементами
  ru: Расстояние в свету между напрягаемыми элементами
  en: Clear gap between tendons
breach:
  uk: Напружувана арматура або її канали розташовані тісніше, ніж рекомендовано.
  ru: Напрягаемая арматура или её каналы расположены теснее, чем рекомендовано.
  en: The tendons or their ducts are closer than recommended.
applies: shape != "slab" and P > 0 and bar_count > 1 and dia_pair >= smallest(dia if is_tendon else dia_max)
let:
  a: {is: clear_gap + dia_pair - dia_duct if given(dia_duct) else clear_gap, unit: mm}
  a_req: {is: "max(dia_duct, 40 if stacked_pair else 50) if given(dia_duct) else 2 * dia_pair", unit: mm}
require: a >= a_req
examples:
  - given: &pair {shape: rectangle, P: 500 kN, bar_count: 2, is_tendon: true, dia: 15, dia_pair: 15, clear_gap: 30}
    expect: {a_req: 30, status: pass}
  - {given: {<<: *pair, dia_duct: 45, stacked_pair: false, clear_gap: 75}, expect: {a: 45, a_req: 50, status: advice}}
