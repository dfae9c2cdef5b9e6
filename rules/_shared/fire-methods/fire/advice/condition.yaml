topic: fire.R
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Категорія технічного стану
  ru: Категория технического состояния
  en: Condition category
breach:
  uk: Елемент категорії III потребує підсилення, а категорії IV — невідкладних заходів безпеки; з високоміцною напруженою арматурою категорія на ступінь гірша.
  ru: Элемент категории III требует усиления, а категории IV — неотложных мер безопасности; с высокопрочной напрягаемой арматурой категория на ступень хуже.
  en: A member of category III needs strengthening, and one of IV urgent safety measures; with high-strength prestressing the category is one step worse.
applies: given(condition_category) or corrosion > 0
require: corrosion == 0 and (condition_category == "I" or condition_category == "II" and P == 0)
examples:
  - given: &sound {condition_category: II, corrosion: 0, P: 0}
    expect: {status: pass}
  - {given: {<<: *sound, corrosion: 0.1}, expect: {status: advice}}
