aggressive:
  topic: durability
  document: snip-84
  kinds: [beam, column, tie, slab, wall, joint]
  applies: aggressive
  title:
    uk: Захист від корозії в агресивному середовищі
    ru: Защита от коррозии в агрессивной среде
    en: Protection in an aggressive environment
  reason: It is set by SNiP 2.03.11-85, which the pack does not hold.
water-retaining:
  topic: durability
  document: snip-84
  kinds: [beam, column, tie, slab, wall, joint]
  applies: holds_fluid and not given(water_grade)
  title:
    uk: Водонепроникність бетону під тиском рідини або газу
    ru: Водонепроницаемость бетона под давлением жидкости или газа
    en: Water-tightness under the pressure of a liquid or gas
  reason: The grade depends on the head and is set by the code for the structure. Choose it there and give water_grade.
carbon-equivalent:
  document: textbook
  title:
    uk: Вуглецевий еквівалент зварюваної арматури
    ru: Углеродный эквивалент свариваемой арматуры
    en: Carbon equivalent of weldable bars
  reason: It is a matter for the mill certificate; the model holds no chemistry.
self-weight:
  document: textbook
  title:
    uk: Питома вага залізобетону
    ru: Удельный вес железобетона
    en: Unit weight of reinforced concrete
  reason: It is a rule for loads, and forces are an input.
ferrocement:
  document: textbook
  title:
    uk: Армоцементні конструкції
    ru: Армоцементные конструкции
    en: Ferrocement
  reason: It has a code of its own.
heating:
  document: textbook
  title:
    uk: Систематичне нагрівання бетону
    ru: Систематический нагрев бетона
    en: Regular heating of the concrete
  reason: The SNiP holds up to 50 °C, and the model has no service temperature.
movement-joints:
  document: snip-84
  clause: "1.22"
  clause_recalled: true
  title:
    uk: Відстань між температурно-усадочними швами
    ru: Расстояние между температурно-усадочными швами
    en: Distance between movement joints
  reason: It concerns the building's plan, which the model does not hold.
