walls:
  topic: detailing.links
  document: dstu-156
  clause: "8.6"
  clause_recalled: true
  title:
    uk: Поперечна арматура стін
    ru: Поперечная арматура стен
    en: Links in walls
  reason: Plates and walls have no detailing rules.
