topic: fire.R
document: en-actions
clause: "F"
evidence: secondary
severity: advice
title:
  uk: Еквівалентна тривалість пожежі в приміщенні
  ru: Эквивалентная продолжительность пожара в помещении
  en: Equivalent duration of the room's fire
breach:
  uk: Пожежне навантаження приміщення відповідає довшій стандартній пожежі, ніж витримує елемент.
  ru: Пожарная нагрузка помещения соответствует более долгому стандартному пожару, чем выдерживает элемент.
  en: The room's fire load amounts to a longer standard fire than the member lasts.
applies: given(q_fd) and fire_curve == "standard"
let:
  k_b_room: {is: "0.07", evidence: recalled}
  alpha_v: A_v / A_floor
  alpha_h: A_h / A_floor
  b_v: max(12.5 * (1 + 10 * alpha_v - alpha_v ** 2), 10)
  w_f: max((6000 / H_room) ** 0.3 * (0.62 + 90 * (0.4 - alpha_v) ** 4 / (1 + b_v * alpha_h)), 0.5)
  t_e: {is: q_fd * k_b_room * w_f, unit: min}
needs:
  - that: 0.025 <= alpha_v <= 0.25
    otherwise:
      uk: Формула чинна для прорізів у стінах від 2,5 до 25 % площі підлоги.
      ru: Формула действует для проёмов в стенах от 2,5 до 25 % площади пола.
      en: The formula is for wall openings from 2.5 to 25 % of the floor.
require: t_e <= R_shown
examples:
  - given: &room {fire_curve: standard, q_fd: 600, H_room: 3000, A_floor: 200, A_v: 30, A_h: 0, R_shown: 60}
    expect: {w_f: 1.1961, t_e: 50.2, status: pass}
  - {given: {<<: *room, R_shown: 45}, expect: {status: advice}}
