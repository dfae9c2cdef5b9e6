let:
  frost_class: exposure in ("XF1", "XF2", "XF3", "XF4")
  thaw_row: frost_class or exposure in ("XC2", "XC4", "XD1")
  episode_row: exposure in ("XC1", "XC2", "XC3", "XC4")
  heated_wall: given(use) and use == "external_wall"
  indoors: given(environment) and environment in ("indoor", "indoor_humid")
  outdoors: given(environment) and environment == "outdoor"
  # A wet class does not say whether the member freezes, so there `frost` has to be given.
  frost_regime: >-
    "freeze_thaw" if any(frost_class) else frost if given(frost)
    else ("freeze_thaw" if outdoors else frost) if any(thaw_row) and not indoors
    else "occasional" if outdoors else "none"
  t_winter:
    is: winter_temperature
    unit: degC
    default: "-40"
    assumption:
      uk: Розрахункову зимову температуру не задано (winter_temperature); прийнято від −20 до −40 °C.
      ru: Расчётная зимняя температура не задана (winter_temperature); принято от −20 до −40 °C.
      en: No winter_temperature is given; the band from −20 to −40 °C is taken.
  frost_consequence:
    is: consequence_class
    default: '"CC3"'
    assumption:
      uk: Клас наслідків не задано (consequence_class); марки бетону визначено для CC3.
      ru: Класс последствий не задан (consequence_class); марки бетона определены для CC3.
      en: No consequence_class is given; the concrete's grades are those for CC3.
  frost_case: >-
    ("cold CC3" if frost_consequence == "CC3" else "cold CC2" if frost_consequence == "CC2" else "cold CC1") if t_winter < -20
    else ("mild CC3" if frost_consequence == "CC3" else "mild CC2" if frost_consequence == "CC2" else "mild CC1")
  # A class that the table lacks is set aside if the member has one that it holds.
  frost_row: thaw_row if frost_regime == "freeze_thaw" else episode_row
  freezes: not heated_wall and frost_regime != "none" and t_winter < -5 and (frost_row or not any(frost_row))

provisos:
  winter_in_table:
    that: t_winter >= -40
    otherwise:
      uk: Таблиці 4.1(а) і 4.1(б) не охоплюють температур, нижчих за −40 °C.
      ru: Таблицы 4.1(а) и 4.1(б) не охватывают температур ниже −40 °C.
      en: Tables 4.1(a) and 4.1(b) do not reach below −40 °C.
