title: {uk: Нелінійний розрахунок, ru: Нелинейный расчёт, en: Nonlinear analysis}
runs:
  uk: "Розрахунків: за першою групою — {uls}, за другою — {sls}."
  ru: "Расчётов: по первой группе — {uls}, по второй — {sls}."
  en: "Runs: {uls} in the ultimate state and {sls} in service."
collapse:
  uk: Коефіцієнт руйнівного навантаження рами
  ru: Коэффициент разрушающей нагрузки рамы
  en: The frame's collapse load factor
carried: {uk: навантаження сприйнято, ru: нагрузка воспринята, en: the load is carried}
unreached: {uk: руйнування не досягнуто, ru: разрушение не достигнуто, en: no collapse is reached}
strain:
  uk: "гранична деформація в {member}, x = {at} м"
  ru: "предельная деформация в {member}, x = {at} м"
  en: "strain limit in {member} at {at} m"
peak:
  uk: "максимум навантаження, найбільші прирости деформацій у {member}, x = {at} м"
  ru: "максимум нагрузки, наибольшие приращения деформаций в {member}, x = {at} м"
  en: "peak of the load, led by {member} at {at} m"
buckling:
  uk: "втрата стійкості, передусім {member}"
  ru: "потеря устойчивости, прежде всего {member}"
  en: "buckling, led by {member}"
not_converged:
  uk: "ітерації не збіглися (остання рівновага при λ = {factor}); це не руйнування"
  ru: "итерации не сошлись (последнее равновесие при λ = {factor}); это не разрушение"
  en: "not converged (last in equilibrium at λ = {factor}); this is not a collapse"
curve:
  uk: "Навантаження — переміщення: {member}, x = {at} м"
  ru: "Нагрузка — перемещение: {member}, x = {at} м"
  en: "Load and deflection: {member} at {at} m"
movement: {uk: "Переміщення, мм", ru: "Перемещение, мм", en: "Movement, mm"}
moment: {uk: "Момент, кН·м", ru: "Момент, кН·м", en: "Moment, kN·m"}
linear: {uk: Лінійно, ru: Линейно, en: Linear}
nonlinear: {uk: Нелінійно, ru: Нелинейно, en: Nonlinear}
change: {uk: "Зміна, %", ru: "Изменение, %", en: "Change, %"}
start: {uk: початок, ru: начало, en: start}
span: {uk: проліт, ru: пролёт, en: span}
end: {uk: кінець, ru: конец, en: end}
service:
  uk: В експлуатації (довідково)
  ru: В эксплуатации (справочно)
  en: In service (for information)
value: {uk: Найбільше, ru: Наибольшее, en: Greatest}
combination: {uk: Сполучення, ru: Сочетание, en: Combination}
state: {uk: Стан, ru: Состояние, en: State}
outcome: {uk: Результат, ru: Результат, en: Outcome}
deflection:
  uk: Прогин від хорди; консолі — з поворотом опори
  ru: Прогиб от хорды; консоли — с поворотом опоры
  en: Deflection from the chord; a cantilever's with the turn of its root
steel_stress:
  uk: Приріст напружень в арматурі в тріщині
  ru: Приращение напряжений в арматуре в трещине
  en: Steel stress at a crack, over any prestress
crack_width:
  uk: Ширина тріщини за цими напруженнями (СП 63.13330, 8.2.15)
  ru: Ширина трещины по этим напряжениям (СП 63.13330, 8.2.15)
  en: Crack width from that stress (SP 63.13330, 8.2.15)
not_run:
  uk: "Стан {state} не розраховано. {reason}"
  ru: "Состояние {state} не рассчитано. {reason}"
  en: "The state {state} was not run. {reason}"
uncovered:
  uk: "Не всі визначальні сполучення стану {state} розраховано для: {names}."
  ru: "Не все определяющие сочетания состояния {state} рассчитаны для: {names}."
  en: "Not every governing combination of the state {state} was run for: {names}."
