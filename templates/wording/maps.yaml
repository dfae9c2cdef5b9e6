y:
  uk: y, м
  ru: y, м
  en: y, m
counts:
  uk: "Скінченних елементів: {places}; із порушенням: {failing}; не перевірено: {unsettled}."
  ru: "Конечных элементов: {places}; с нарушением: {failing}; не проверено: {unsettled}."
  en: "Elements: {places}; failing: {failing}; not checked: {unsettled}."
worst:
  uk: Найгірші
  ru: Наихудшие
  en: The worst
no_plan:
  uk: Карти немає, бо не задано координат елементів.
  ru: Карты нет, так как не заданы координаты элементов.
  en: There is no map, as the elements have no coordinates.
idle:
  uk: Використання скрізь нульове.
  ru: Использование везде нулевое.
  en: The utilisation is nil everywhere.
