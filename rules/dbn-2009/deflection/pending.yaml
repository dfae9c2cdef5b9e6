shrinkage:
  topic: deflection
  document: dstu-156
  clause: "5.4.3.1"
  title:
    uk: Кривизна від усадки
    ru: Кривизна от усадки
    en: Curvature from shrinkage
  reason: The standard's shrinkage strains were not found. Each deflection check says that it leaves them out.
constant-section:
  topic: deflection
  document: dstu-156
  clause: "5.4.3.3"
  title:
    uk: Прогин за коефіцієнтом схеми навантаження (таблиця 5.5)
    ru: Прогиб по коэффициенту схемы нагружения (таблица 5.5)
    en: Deflection by the load-pattern coefficient (Table 5.5)
  reason: It is a short cut for formula (5.18), which is always used.
other-limits:
  topic: deflection
  document: dstu-deflections
  title:
    uk: Прогини за фізіологічними й технологічними вимогами, зазор над перегородками
    ru: Прогибы по физиологическим и технологическим требованиям, зазор над перегородками
    en: Limits for comfort, cranes and equipment, and the gap over partitions
  reason: A model does not describe them; state the limit as deflection_limit.
