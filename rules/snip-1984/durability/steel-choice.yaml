topic: durability
document: textbook
clause: "—"
evidence: secondary
severity: advice
title:
  uk: Вибір класу робочої арматури
  ru: Выбор класса рабочей арматуры
  en: Choice of the main steel
breach:
  uk: Для робочої арматури радять клас не нижче А-III або дріт Вр-I, для напружуваної — не нижче А-IV.
  ru: Для рабочей арматуры рекомендуют класс не ниже А-III или проволоку Вр-I, для напрягаемой — не ниже А-IV.
  en: Main bars are best of class A-III or higher or of Vr-I wire, and tendons of A-IV or higher.
applies: steel_class != "" and (is_tendon or P == 0 and tension_bar)
require: steel_class not in ("A-I", "A-II") and not (is_tendon and steel_class in ("A-III", "Vr-I"))
examples:
  - {given: &bar {steel_class: A-III, is_tendon: false, P: 0, tension_bar: true}, expect: {status: pass}}
  - {given: {<<: *bar, is_tendon: true}, expect: {status: advice}}
