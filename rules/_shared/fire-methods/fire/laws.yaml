# The fire, and what the heat solver needs beside a code's own materials. Times are in minutes.
let:
  gas:
    is: >-
      20 + 1080 * (1 - 0.325 * exp(-0.167 * t) - 0.675 * exp(-2.5 * t)) if curve == "hydrocarbon"
      else 20 + 660 * (1 - 0.687 * exp(-0.32 * t) - 0.313 * exp(-3.8 * t)) if curve == "external"
      else 20 + 345 * log(8 * t + 1) / log(10)
    evidence: secondary
  convection_hydrocarbon: {is: "50", evidence: recalled}
  convection: convection_hydrocarbon if curve == "hydrocarbon" else 35 if curve == "own" else convection_standard
  ambient: "20"
  unexposed: "9"  # with its radiation
  # No code has values for a void. Its walls exchange heat as concrete does, by 0.7 and 9 W/(m²·K).
  void_convection: "9"
  void_emissivity: "0.7"

  water: 0 if mortar else moisture
  mortar_density:
    is: "2000"
    assumption:
      uk: Штукатурка чи стяжка без власних властивостей прогрівається як сухий бетон на силікатному заповнювачі густиною 2000 кг/м³.
      ru: Штукатурка или стяжка без собственных свойств прогревается как сухой бетон на силикатном заполнителе плотностью 2000 кг/м³.
      en: Plaster or screed with no properties of its own heats as dry siliceous concrete of 2000 kg/m³.
  own_density: mortar_density if mortar else density
  unlisted_steel:
    is: "true"
    assumption:
      uk: Для арматури, класу якої немає в таблиці нагрівання, прийнято найменш вогнестійкий рядок; для власного матеріалу задайте base.
      ru: Для арматуры, класса которой нет в таблице нагрева, принята наименее огнестойкая строка; для собственного материала задайте base.
      en: Steel whose class is not in the table of heating takes its weakest row; give `base` for a material of your own.
