other-limits:
  document: sp-20
  clause: Table L.1
  title:
    uk: Межі для кранів, рухомих навантажень і хиткості
    ru: Пределы для кранов, подвижных нагрузок и зыбкости
    en: Limits for cranes, moving loads and vibration
  reason: A model does not describe them; state the limit as `deflection_limit`.
