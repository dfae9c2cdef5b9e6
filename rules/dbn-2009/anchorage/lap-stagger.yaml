topic: detailing.anchorage
document: en-1992
clause: "8.7.2"
clause_recalled: true
evidence: recalled
title:
  uk: Розбіжка стиків унапуск
  ru: Разбежка стыков внахлёстку
  en: Stagger of laps
breach:
  uk: Сусідні стики зміщено замало, щоб уважати їх розташованими в різних перерізах.
  ru: Соседние стыки смещены слишком мало, чтобы считать их расположенными в разных сечениях.
  en: Neighbouring laps are too close to count as lying in different sections.
applies: l_lap > 0 and given(share_lap) and share_lap < 1
let:
  a_req: {is: 0.3 * l_0_lap, unit: mm}
require: stagger_lap >= a_req
examples:
  - {given: &lap {l_lap: 1000, share_lap: 0.5, l_0_lap: 1000, stagger_lap: 300}, expect: {status: pass}}
  - {given: {<<: *lap, stagger_lap: 250}, expect: {status: fail}}
