let:
  # SP 63 has no exposure classes. Each is read as the worst environment that it may stand for.
  site:
    is: environment
    default: >-
      "ground" if any(exposure in ("XC2", "XA1", "XA2", "XA3")) else "outdoor" if any(exposure not in ("X0", "XC1")) else "indoor"
    assumption:
      uk: Середовище не задано (environment). X0 і XC1 прийнято за приміщення, XC2 і XA за ґрунт, інші класи за відкрите повітря.
      ru: Среда не задана (environment). X0 и XC1 приняты за помещение, XC2 и XA за грунт, прочие классы за открытый воздух.
      en: No environment is given. X0 and XC1 count as indoors, XC2 and XA as soil, and other classes as outdoors.
  aggressive: given(exposure) and any(exposure not in ("X0", "XC1", "XC2", "XC3", "XC4", "XF1", "XF3"))
