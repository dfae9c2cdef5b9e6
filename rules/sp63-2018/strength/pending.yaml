plain-concrete:
  topic: strength.normal
  document: sp-63
  clause: "7.1"
  title:
    uk: Бетонні елементи без арматури, крім стиснутих прямокутних
    ru: Бетонные элементы без арматуры, кроме сжатых прямоугольных
    en: Plain concrete members, other than compressed rectangles
  reason: Only the formulas for a compressed rectangle were seen.
  applies: shape != "slab" and A_s == 0 and (shape != "rectangle" or N >= 0 and (N > 0 or My != 0 or Mz != 0))
deep-beam:
  topic: strength.normal
  document: sp-63
  title: {uk: Балки-стінки та короткі консолі, ru: Балки-стенки и короткие консоли, en: Deep beams and corbels}
  reason: Plane sections do not hold under three depths of span, or one and a half in a cantilever.
  kinds: [beam]
  applies: given(length) and length < (1.5 if given(support) and support == "cantilever" else 3) * h
fatigue:
  topic: strength.normal
  document: sp-63
  title: {uk: Витривалість, ru: Выносливость, en: Fatigue}
  reason: A model does not describe load cycles.
  applies: repeated_load
deep-frost:
  topic: strength.normal
  document: sp-63
  clause: "6.1.12"
  title:
    uk: Коефіцієнт γb5 за температури нижче −40 °C
    ru: Коэффициент γb5 при температуре ниже −40 °C
    en: The factor γb5 below −40 °C
  reason: Its values were not found. State a reduced `strength` for the concrete.
  applies: given(winter_temperature) and winter_temperature < -40 and not final("strength")
rings:
  document: sp-63
  clause: D.1
  clause_recalled: true
  title:
    uk: Граничні зусилля для кільцевих перерізів
    ru: Предельные усилия для кольцевых сечений
    en: Limit forces for rings
  reason: The formulas were not found. The deformation model decides these sections.
effective-length:
  document: sp-63
  clause: "8.1.17"
  title: {uk: Розрахункові довжини, ru: Расчётные длины, en: Effective lengths}
  reason: They are an input, `effective_length`. Only a cantilever's is held to twice its length.
confinement:
  document: sp-63
  title:
    uk: Непряма й жорстка арматура
    ru: Косвенная и жёсткая арматура
    en: Confining steel and encased profiles
  reason: Their formulas were not found. A section passes if it holds without them, and is otherwise not checked.
other-concretes:
  document: sp-63
  title:
    uk: Легкі, дрібнозернисті й ніздрюваті бетони
    ru: Лёгкие, мелкозернистые и ячеистые бетоны
    en: Lightweight, fine-grained and cellular concrete
  reason: Every concrete is taken as heavy.
loads:
  document: sp-20
  clause: "4–8"
  title: {uk: Навантаження та їх сполучення, ru: Нагрузки и их сочетания, en: Loads and their combinations}
  reason: The model's forces are taken as design values.
