tables:
  document: sp-468
  title:
    uk: Табличні розміри й захисні шари СП 468
    ru: Табличные размеры и защитные слои СП 468
    en: The tabulated sizes and covers of SP 468
  reason: They were not found. R and I are calculated, and E follows the Eurocode's thicknesses.
special-cases:
  document: sp-2
  clause: "6.5.5, 6.7.2"
  title:
    uk: Прибудови до житлових будинків, двоповерхові будівлі IV ступеня, незадимлювані сходи
    ru: Пристройки к жилым домам, двухэтажные здания IV степени, незадымляемые лестницы
    en: Annexes of dwellings, two-storey buildings of degree IV, and smoke-free stairs
  reason: The model does not tell them apart. Where they ask R 45, state it as `fire.required`.
