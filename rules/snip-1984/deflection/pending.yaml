vibration:
  document: snip-loads
  clause: Table 19
  clause_recalled: true
  title:
    uk: Прогини за фізіологічними вимогами та від кранів
    ru: Прогибы по физиологическим требованиям и от кранов
    en: Deflection limits for comfort and for cranes
  reason: They depend on the use of the floor or the crane's duty. Work the limit out and give it as deflection_limit.
camber-creep:
  document: snip-84
  clause: "4.24, 4.30"
  clause_recalled: true
  title:
    uk: Вигин від усадки й повзучості за окремими втратами напруження
    ru: Выгиб от усадки и ползучести по отдельным потерям напряжения
    en: Camber from shrinkage and creep, by the separate losses
  reason: An uncracked section takes the least value that the clause allows and a cracked one takes none, which overstates the deflection.
fire-test:
  document: textbook
  title:
    uk: Граничний прогин плити у вогневому випробуванні
    ru: Предельный прогиб плиты в огневом испытании
    en: Limiting deflection of a slab in a fire test
  reason: The limit of 1/30 of the span ends a test and is not a service limit.
