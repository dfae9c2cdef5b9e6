summary:
  uk: Підсумок
  ru: Итог
  en: Summary
forces:
  uk: Таблиці зусиль
  ru: Таблицы усилий
  en: Force tables
demand:
  uk: Вплив або вимога
  ru: Воздействие или требование
  en: Demand
capacity:
  uk: Опір або наявне
  ru: Сопротивление или имеющееся
  en: Capacity
unit:
  uk: Одиниця
  ru: Единица
  en: Unit
row:
  uk: Рядок або сполучення
  ru: Строка или сочетание
  en: Row or combination
where:
  uk: Місце
  ru: Место
  en: Place
cure:
  uk: Що виправить
  ru: Что исправит
  en: What would cure it
clause:
  uk: Пункт норм
  ru: Пункт норм
  en: Clause
evidence:
  uk: Джерело значень
  ru: Источник значений
  en: Evidence
rule:
  uk: Правило
  ru: Правило
  en: Rule
idle:
  uk: Не стосуються
  ru: Не относятся
  en: Not applicable
idle_list:
  uk: Перелік «Не стосуються», №
  ru: Перечень «Не относятся», №
  en: Not applicable, list no.
idle_note:
  uk: Перевірки, що не стосуються елемента, винесено на окремий аркуш. Однакові переліки наведено один раз; номер свого переліку кожен елемент має на аркуші «Елементи».
  ru: Проверки, не относящиеся к элементу, вынесены на отдельный лист. Одинаковые перечни приведены один раз; номер своего перечня у каждого элемента указан на листе «Элементы».
  en: The checks that do not apply to a member are on a sheet of their own. Each distinct list is given once, and the Members sheet has each member's list number.
