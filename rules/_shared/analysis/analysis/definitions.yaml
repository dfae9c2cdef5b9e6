let:
  plate_high_room:
    is: room_height > 6000
    default: "false"
    assumption:
      uk: "room_height не задано; прийнято до 6 м."
      ru: "room_height не задана; принято до 6 м."
      en: "No room_height is given; it is taken as up to 6 m."

provisos:
  # The 0.05 is normcheck's own threshold for a beam's incidental axial force, not a clause.
  hinge_bends:
    that: abs(N) <= 0.05 * f_cd * A_c and Mz == 0 and symmetric and not has_profile
    otherwise:
      uk: Пластичність шарніра перевіряється лише для плоского згину симетричного перерізу без значної поздовжньої сили й жорсткої арматури.
      ru: Пластичность шарнира проверяется только для плоского изгиба симметричного сечения без значительной продольной силы и жёсткой арматуры.
      en: A hinge's ductility is checked only for plane bending of a symmetric section, with little axial force and no steel profile.
  hinge_not_prestressed:
    that: P == 0
    otherwise:
      uk: Розрахунок не враховує моментів від попереднього напруження, тому частка перерозподілу невідома; приберіть redistribution.
      ru: Расчёт не учитывает моменты от предварительного напряжения, поэтому доля перераспределения неизвестна; уберите redistribution.
      en: The analysis leaves out the moments from prestress, so the share redistributed is not known; remove redistribution.
  hinge_has_bars:
    that: A_sl > 0
    otherwise:
      uk: У шарнірі немає розтягнутої арматури, яка могла б текти.
      ru: В шарнире нет растянутой арматуры, которая могла бы течь.
      en: The hinge has no tension bars that could yield.
  plate_not_cracked:
    that: plate_stiffness_holds
    otherwise:
      uk: "Плита має тріщини, тому пружний прогин занижений; задайте plan.method: nonlinear."
      ru: "В плите есть трещины, поэтому упругий прогиб занижен; задайте plan.method: nonlinear."
      en: "The slab cracks, so its elastic deflection is too small; use plan.method: nonlinear."
