sandwich_only:
  uk: "Тришарова модель, що дає запас, не підтверджує міцність, а пошаровий розрахунок цього рядка не виконано; розділіть плиту на менші елементи моделі."
  ru: "Трёхслойная модель, идущая в запас, не подтверждает прочность, а послойный расчёт этой строки не выполнен; разделите плиту на меньшие элементы модели."
  en: "The sandwich model, which errs on the safe side, does not show the strength, and this row has no layered result; split the plate into smaller members."
skew_layers:
  uk: "Переріз {detail} має косі шари, а ця перевірка враховує лише стрижні вздовж x і y; якщо сітка прямокутна, задайте зусилля в її осях."
  ru: "Сечение {detail} имеет косые слои, а эта проверка учитывает только стержни вдоль x и y; если сетка прямоугольная, задайте усилия в её осях."
  en: "The section {detail} has skew layers, and this check knows only bars along x and y; if the mesh is square, give the forces in its axes."
