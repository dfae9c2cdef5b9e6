spalling:
  document: en-fire
  title:
    uk: Крихке руйнування бетону
    ru: Хрупкое разрушение бетона
    en: Spalling
  reason: It needs data of the mix that a structural model lacks. Wet or high-strength concrete is left not checked.
shear:
  document: en-fire
  title:
    uk: Поперечна сила, кручення й анкерування в пожежі
    ru: Поперечная сила, кручение и анкеровка при пожаре
    en: Shear, torsion and anchorage in fire
  reason: No method for them was found. Every calculated R prints this as an assumption.
frame:
  document: textbook
  title:
    uk: Спільна робота будівлі, підпирання перегородками, найгірший поверх висотної будівлі
    ru: Совместная работа здания, подпирание перегородками, худший этаж высотного здания
    en: Action of the whole building, propping by partitions, the worst floor of a tower
  reason: The textbook has no method. Members are rated one by one, with no credit for partitions or confining meshes.
service-factor:
  document: textbook
  title:
    uk: Коефіцієнт утрати вогнестійкості за категорією стану
    ru: Коэффициент утраты огнестойкости по категории состояния
    en: Loss of fire resistance by condition category
  reason: Its table is missing from the book. The member is calculated with its surveyed losses, and also as designed.
