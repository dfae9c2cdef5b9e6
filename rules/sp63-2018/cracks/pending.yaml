aggressive:
  topic: crack.width
  document: sp-28
  title:
    uk: Тріщини в агресивному середовищі; задайте crack_limits або crack_category
    ru: Трещины в агрессивной среде; задайте crack_limits или crack_category
    en: Cracks in an aggressive environment; give crack_limits or crack_category
  reason: SP 63 refers to this code, which is not in the pack.
  applies: aggressive and crack_category != 1 and not given(w_long_limit)
by-deformation-model:
  document: sp-63
  clause: "8.2.14, 8.2.32"
  title:
    uk: Момент тріщиноутворення і кривизна за деформаційною моделлю
    ru: Момент трещинообразования и кривизна по деформационной модели
    en: Cracking moment and curvature by the deformation model
  reason: The code's formulas are used instead. For shapes they do not name, W_pl is W_red, the first try that 8.2.9 permits.
