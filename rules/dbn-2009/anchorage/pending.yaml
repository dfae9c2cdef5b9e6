confinement:
  topic: detailing.anchorage
  document: dstu-156
  clause: Table 7.2
  title:
    uk: Зменшення довжини анкерування завдяки поперечній арматурі
    ru: Уменьшение длины анкеровки благодаря поперечной арматуре
    en: Shorter anchorage within links
  reason: A model does not place links along an anchorage, so the factor is 1, which is safe.
plain-bars:
  topic: detailing.anchorage
  document: dstu-156
  clause: "7.2.2.2"
  title:
    uk: Анкерування гладких стрижнів і хомутів
    ru: Анкеровка гладких стержней и хомутов
    en: Anchorage of plain bars and of links
  reason: The bond formula is for ribbed bars, and a model does not describe the hooks of links. A listed plain bar is not checked.
inside-bends:
  topic: detailing.anchorage
  document: en-1992
  clause: "8.3, 8.7.4"
  clause_recalled: true
  title:
    uk: Зминання бетону в загинах і поперечна арматура на стиках
    ru: Смятие бетона в загибах и поперечная арматура на стыках
    en: Bearing inside bends, and links at laps
  reason: A model gives neither the run of a bar past its bend nor the links along a lap.
