# Each rule sets the bar through class_b, R_s_b and dia_b; those below are an entry of `anchorages`.
let:
  class_b: class_an
  R_s_b: {is: f_yd_an, unit: MPa}
  dia_b: {is: dia_an, unit: mm}
  plain_b: class_b == "A240" or class_b == "" and R_s_b < 300
  eta_1: 1.5 if plain_b else 2 if class_b in ("B500", "Bp500", "") else 2.5
  eta_2: 1 if dia_b <= 32 else 0.9
  R_bond: {is: eta_1 * eta_2 * f_ctd, unit: MPa}
  l_0_an: {is: R_s_b * dia_b / (4 * R_bond), unit: mm}
  k_used:
    is: used_an
    default: "1"
    assumption:
      uk: Відношення потрібної площі арматури до фактичної не задано (used); стрижень прийнято повністю використаним.
      ru: Отношение требуемой площади арматуры к фактической не задано (used); стержень принят полностью использованным.
      en: No ratio of required to provided steel is given (used); the bar is taken as fully stressed.
  pulled:
    is: stress_an == "tension"
    default: "true"
    assumption:
      uk: Знак зусилля в стрижні не задано (stress); прийнято розтяг.
      ru: Знак усилия в стержне не задан (stress); принято растяжение.
      en: No stress is given for the bar; tension is taken.
  on_free_support: >-
    shape != "slab" and (support == "simple" or support == "continuous" and has_end_support) and face == "bottom" and end_zone

provisos:
  bond_of_bars:
    that: R_s_b <= 900 and dia_b <= 40
    otherwise:
      uk: Коефіцієнти зчеплення наведено для стрижнів діаметром до 40 мм, а не для високоміцного дроту й канатів.
      ru: Коэффициенты сцепления даны для стержней диаметром до 40 мм, а не для высокопрочной проволоки и канатов.
      en: The bond factors are for bars up to 40 mm, and not for high-strength wire or strand.
