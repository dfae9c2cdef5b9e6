sway_length:
  uk: "Рама зміщується вбік, а розрахункова довжина effective_length.{detail} не перевищує довжини елемента. Виправте її, задайте в рамі в'язі або ввімкніть nonlinear."
  ru: "Рама смещается вбок, а расчётная длина effective_length.{detail} не превышает длины элемента. Исправьте её, задайте в раме связи или включите nonlinear."
  en: "The frame sways, and effective_length.{detail} is no more than the member's length. Correct it, model the bracing, or use nonlinear."
