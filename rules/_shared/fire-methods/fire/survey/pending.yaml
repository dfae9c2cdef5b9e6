cover:
  topic: detailing.cover
  document: textbook
  applies: lost_cover > 0
  title:
    uk: Захисний шар, частину якого втрачено (survey.lost_cover)
    ru: Защитный слой, часть которого утрачена (survey.lost_cover)
    en: Cover that is partly lost (survey.lost_cover)
  reason: Only the fire checks take the loss from the section.
section:
  topic: strength.normal
  document: textbook
  applies: lost_cover > 0
  title:
    uk: Міцність перерізу, що втратив частину бетону (survey.lost_cover)
    ru: Прочность сечения, утратившего часть бетона (survey.lost_cover)
    en: Strength of a section that has lost concrete (survey.lost_cover)
  reason: Only the fire checks take the loss from the section. Give the section as it stands to check it cold.
