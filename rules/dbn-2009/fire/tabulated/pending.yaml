reliefs:
  document: en-fire
  clause: "5.1, 5.2, 5.7.3"
  title:
    uk: "Послаблення таблиць: карбонатний заповнювач, малий рівень напружень, нерозрізні плити"
    ru: "Послабления таблиц: карбонатный заполнитель, малый уровень напряжений, неразрезные плиты"
    en: Reliefs in the tables for calcareous aggregate, low steel stress and continuous slabs
  reason: They are not credited. The numerical method takes the aggregate, the load and the support hinges as they are.
impact:
  document: en-fire
  clause: "5.4.3"
  clause_recalled: true
  title:
    uk: Протипожежні стіни, стійкі до удару
    ru: Противопожарные стены, стойкие к удару
    en: Fire walls that resist impact
  reason: DBN V.1.1-7 has no criterion M in the table that is held here.
zones:
  document: en-fire
  clause: "B.2"
  clause_recalled: true
  title:
    uk: Зонний метод
    ru: Зонный метод
    en: The zone method
  reason: The numerical method and the 500 °C isotherm method do its work.
