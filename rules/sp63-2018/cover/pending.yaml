profile:
  topic: detailing.cover
  document: sp-63
  title:
    uk: Захисний шар жорсткої арматури
    ru: Защитный слой жёсткой арматуры
    en: Cover to an encased profile
  reason: Composite members have a code of their own, which is not in the pack.
  applies: has_profile
