title: {uk: Аркуш звірення, ru: Лист сверки, en: Proof sheet}
note:
  uk: "Звірте кожен пункт з офіційним текстом. Формули записано в Н, мм і МПа. Підтвердження чи виправлення запишіть у файл з тим самим шляхом у теці DIR/{pack}/ з рядком amend: true і запускайте normcheck з --rules DIR."
  ru: "Сверьте каждый пункт с официальным текстом. Формулы записаны в Н, мм и МПа. Подтверждение или исправление запишите в файл с тем же путём в папке DIR/{pack}/ со строкой amend: true и запускайте normcheck с --rules DIR."
  en: "Compare each entry with the official text. Formulas are in N, mm and MPa. Write a confirmation or a correction into a file of the same path under DIR/{pack}/, with the line amend: true, and run normcheck with --rules DIR."
agrees: {uk: збігається, ru: совпадает, en: agrees}
differs: {uk: відрізняється, ru: отличается, en: differs}
rules: {uk: Правила, ru: Правила, en: Rules}
shared: {uk: Спільні означення, ru: Общие определения, en: Shared definitions}
tables: {uk: Таблиці, ru: Таблицы, en: Tables}
pending: {uk: Вимоги без правила, ru: Требования без правила, en: Requirements with no rule}
applies: {uk: "застосовне, якщо", ru: "применимо, если", en: applies if}
decides: {uk: "дає висновок, якщо", ru: "даёт вывод, если", en: decides if}
when: {uk: у разі, ru: в случае, en: when}
required: {uk: вимога, ru: требование, en: required}
advised: {uk: рекомендація, ru: рекомендация, en: advised}
needs: {uk: "перевіряється, лише якщо", ru: "проверяется, только если", en: checked only if}
pass_needs: {uk: "виконано, лише якщо", ru: "выполнено, только если", en: passed only if}
default: {uk: якщо не задано, ru: если не задано, en: if not given}
between.refuse: {uk: між значеннями не визначено, ru: между значениями не определено, en: nothing between the values}
between.linear: {uk: між значеннями лінійно, ru: между значениями линейно, en: linear between the values}
between.lower: {uk: між значеннями береться менше, ru: между значениями берётся меньшее, en: the lower of two neighbours}
between.upper: {uk: між значеннями береться більше, ru: между значениями берётся большее, en: the upper of two neighbours}
beyond.refuse: {uk: поза ними не визначено, ru: вне их не определено, en: nothing beyond them}
beyond.nearest: {uk: поза ними береться крайнє, ru: вне их берётся крайнее, en: the end value beyond them}
