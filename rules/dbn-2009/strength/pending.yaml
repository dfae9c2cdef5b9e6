plain-concrete:
  topic: strength.normal
  document: dstu-156
  title: {uk: Бетонні елементи без арматури, ru: Бетонные элементы без арматуры, en: Plain concrete members}
  reason: The clauses were not found.
  applies: shape != "slab" and A_s == 0
deep-beam:
  topic: strength.normal
  document: dstu-156
  title: {uk: Балки-стінки та короткі консолі, ru: Балки-стенки и короткие консоли, en: Deep beams and corbels}
  reason: Plane sections do not hold under three depths of span, or one and a half in a cantilever.
  kinds: [beam]
  applies: given(length) and length < (1.5 if given(support) and support == "cantilever" else 3) * h
fatigue:
  topic: strength.normal
  document: dstu-156
  title: {uk: Витривалість, ru: Выносливость, en: Fatigue}
  reason: The clauses were not found, and a model does not describe load cycles.
  applies: repeated_load
confinement:
  document: dstu-156
  title:
    uk: Непряма й жорстка арматура
    ru: Косвенная и жёсткая арматура
    en: Confining steel and encased profiles
  reason: The clauses were not found. A section passes if it holds without them, and is otherwise not checked.
effective-length:
  document: dstu-156
  clause: Figure 6.2
  title: {uk: Розрахункові довжини, ru: Расчётные длины, en: Effective lengths}
  reason: They are an input, `effective_length`. Only a cantilever's is held to twice its length.
creep-waived:
  document: dstu-156
  clause: "6.4.3"
  title:
    uk: Нехтування повзучістю за великого ексцентриситету
    ru: Пренебрежение ползучестью при большом эксцентриситете
    en: Leave to ignore creep under a large eccentricity
  reason: Creep is always counted, which is safe.
loads:
  document: dbn-reliability
  title:
    uk: Навантаження та їх сполучення за ДБН В.1.2-2
    ru: Нагрузки и их сочетания по ДБН В.1.2-2
    en: Loads and their combinations to DBN V.1.2-2
  reason: The model's forces are taken as design values. γn is applied on request.
