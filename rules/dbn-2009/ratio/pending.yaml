plates-and-walls:
  topic: detailing.ratio
  document: dstu-156
  clause: "8.6"
  applies: shape != "slab" and (kind == "wall" or wall_like)
  title:
    uk: Межі армування стіни, заданої як стрижень
    ru: Пределы армирования стены, заданной как стержень
    en: Limits on the steel of a wall given as a bar
  reason: Their rules need plate forces; give the section the shape `slab`. A column more than four times as wide as it is thick is a wall (8.5.1.1).
column-laps:
  topic: detailing.ratio
  document: dstu-156
  clause: "8.5.1.4"
  title:
    uk: Найбільша площа арматури колони на стиках унапуск
    ru: Наибольшая площадь арматуры колонны на стыках внахлёстку
    en: Most steel in a column at laps
  reason: Laps at most double the steel, so the limit of 4 % outside them keeps it within 8 %.
