sandwich_only:
  uk: "Тришарова модель, що дає запас, не підтверджує міцність, а пошаровий розрахунок цього рядка не виконано; розділіть плиту на менші елементи моделі."
  ru: "Трёхслойная модель, идущая в запас, не подтверждает прочность, а послойный расчёт этой строки не выполнен; разделите плиту на меньшие элементы модели."
  en: "The sandwich model, which errs on the safe side, does not show the strength, and this row has no layered result; split the plate into smaller members."
