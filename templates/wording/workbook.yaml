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
