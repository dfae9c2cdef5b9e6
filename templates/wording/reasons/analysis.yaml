sway_length:
  uk: "Рама зміщується вбік більше, ніж ураховує розрахункова довжина: потрібно effective_length.{detail} мм. Виправте її, задайте в рамі в'язі або ввімкніть nonlinear."
  ru: "Рама смещается вбок больше, чем учитывает расчётная длина: требуется effective_length.{detail} мм. Исправьте её, задайте в раме связи или включите nonlinear."
  en: "The frame sways more than the effective length allows for, and calls for effective_length.{detail} mm. Correct it, model the bracing, or use nonlinear."
sway_length_in_fire:
  uk: "Рама зміщується вбік більше, ніж ураховує розрахункова довжина в пожежі: потрібно fire.effective_length ≥ {detail} мм. Виправте її або задайте в рамі в'язі."
  ru: "Рама смещается вбок больше, чем учитывает расчётная длина при пожаре: требуется fire.effective_length ≥ {detail} мм. Исправьте её или задайте в раме связи."
  en: "The frame sways more than the effective length in fire allows for, and calls for fire.effective_length ≥ {detail} mm. Correct it or model the bracing."
