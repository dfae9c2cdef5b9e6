sway_length:
  uk: "Рама зміщується вбік більше, ніж ураховує розрахункова довжина: потрібно effective_length.{detail} мм. Виправте її, задайте в рамі в'язі або ввімкніть nonlinear."
  ru: "Рама смещается вбок больше, чем учитывает расчётная длина: требуется effective_length.{detail} мм. Исправьте её, задайте в раме связи или включите nonlinear."
  en: "The frame sways more than the effective length allows for, and calls for effective_length.{detail} mm. Correct it, model the bracing, or use nonlinear."
