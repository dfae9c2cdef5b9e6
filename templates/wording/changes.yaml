title:
  uk: Порівняння
  ru: Сравнение
  en: Comparison
new:
  uk: Нові порушення
  ru: Новые нарушения
  en: New breaches
remaining:
  uk: Порушення, що лишилися
  ru: Оставшиеся нарушения
  en: Remaining breaches
fixed:
  uk: Усунені порушення
  ru: Устранённые нарушения
  en: Fixed breaches
unconfirmed:
  uk: Зникли, але не перевірені знову
  ru: Исчезли, но не проверены снова
  en: Gone, but not checked again
unconfirmed_note:
  uk: Елемент вилучено, тему виключено, норми змінено або перевірку більше не вдається провести.
  ru: Элемент удалён, тема исключена, нормы изменены или проверку больше не удаётся провести.
  en: The member is removed, the topic left out, the code changed, or the check can no longer be made.
moved:
  uk: Елементи, висновок щодо яких змінився
  ru: Элементы, заключение по которым изменилось
  en: Members whose verdict moved
rules_changed:
  uk: Правила змінилися.
  ru: Правила изменились.
  en: The rules have changed.
model_changed:
  uk: Модель змінилася.
  ru: Модель изменилась.
  en: The model has changed.
before:
  uk: Було
  ru: Было
  en: Before
after:
  uk: Стало
  ru: Стало
  en: After
absent:
  uk: немає
  ru: нет
  en: absent
