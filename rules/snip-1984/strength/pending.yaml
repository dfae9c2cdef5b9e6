plain-concrete:
  topic: strength.normal
  document: snip-84
  clause: "3.1–3.8"
  clause_recalled: true
  title: {uk: Бетонні елементи без арматури, ru: Бетонные элементы без арматуры, en: Plain concrete members}
  reason: The formulas were in no source that was opened.
  applies: shape != "slab" and A_s == 0
deep-beam:
  topic: strength.normal
  document: snip-84
  clause: "3.34"
  clause_recalled: true
  title: {uk: Балки-стінки та короткі консолі, ru: Балки-стенки и короткие консоли, en: Deep beams and corbels}
  reason: Plane sections do not hold under three depths of span, or one and a half in a cantilever.
  kinds: [beam]
  applies: given(length) and length < (1.5 if given(support) and support == "cantilever" else 3) * h
fatigue:
  topic: strength.normal
  document: snip-84
  clause: "3.47–3.49"
  clause_recalled: true
  title: {uk: Витривалість, ru: Выносливость, en: Fatigue}
  reason: A model does not describe load cycles, and the tables were in no source that was opened.
  applies: repeated_load
rings:
  document: snip-84
  clause: "3.21"
  clause_recalled: true
  title:
    uk: Граничні зусилля для кругових і кільцевих перерізів
    ru: Предельные усилия для круглых и кольцевых сечений
    en: Limit forces for circles and rings
  reason: The formulas were in no source that was opened. The deformation method decides these sections.
effective-length:
  document: snip-84
  clause: "3.25"
  clause_recalled: true
  title: {uk: Розрахункові довжини, ru: Расчётные длины, en: Effective lengths}
  reason: They are an input, `effective_length`. Only a cantilever's is held to twice its length.
other-concretes:
  document: snip-84
  title:
    uk: Легкі, дрібнозернисті й ніздрюваті бетони; знижувальні коефіцієнти за морозу
    ru: Лёгкие, мелкозернистые и ячеистые бетоны; понижающие коэффициенты при морозе
    en: Lightweight, fine-grained and cellular concrete; factors for frost
  reason: Their tables were in no source that was opened. Every concrete is taken as heavy; state a reduced `strength` for frost.
tear-off:
  document: snip-84
  clause: "3.43–3.46"
  clause_recalled: true
  title: {uk: Відрив і закладні деталі, ru: Отрыв и закладные детали, en: Tear-off and embedded parts}
  reason: A model does not describe them.
erection:
  document: encased-guide
  title: {uk: Жорстка арматура до бетонування, ru: Жёсткая арматура до бетонирования, en: A bare profile under erection loads}
  reason: It is checked to the steel code.
loads:
  document: snip-loads
  title: {uk: Навантаження та їх сполучення, ru: Нагрузки и их сочетания, en: Loads and their combinations}
  reason: The model's forces are taken as design values.
