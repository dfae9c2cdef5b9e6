hollow-core-pitch:
  document: textbook
  title:
    uk: Крок стрижнів багатопустотних плит до 100 мм
    ru: Шаг стержней многопустотных плит до 100 мм
    en: Bars of a hollow-core slab at most 100 mm apart
  reason: It is most likely a misprint for 400 mm, which is checked.
profile-gaps:
  document: encased-guide
  title:
    uk: Відстані між профілями жорсткої арматури
    ru: Расстояния между профилями жёсткой арматуры
    en: Gaps between encased profiles
  reason: A section holds only one profile.
