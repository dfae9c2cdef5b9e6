aggressive:
  topic: durability
  document: sp-28
  title:
    uk: Клас бетону, марка за водонепроникністю й захисний шар в агресивному середовищі
    ru: Класс бетона, марка по водонепроницаемости и защитный слой в агрессивной среде
    en: Class, water grade and cover in an aggressive environment
  reason: SP 63 refers to this code, which is not in the pack.
  kinds: [beam, column, tie, slab, wall, joint]
  applies: aggressive
water-grade:
  topic: durability
  document: sp-28
  title:
    uk: Марка за водонепроникністю під напором рідини
    ru: Марка по водонепроницаемости при напоре жидкости
    en: Water grade under a head of liquid
  reason: SP 63 refers to this code, which is not in the pack.
  kinds: [beam, column, tie, slab, wall, joint]
  applies: retains == "liquid" or given(environment) and environment == "groundwater"
