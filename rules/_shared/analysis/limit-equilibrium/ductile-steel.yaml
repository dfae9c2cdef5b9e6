topic: strength.plate
document: diagram-manual
clause: "7.1, 2)"
evidence: text
screen: true
kinds: [slab, wall]
title:
  uk: "Умова граничної рівноваги: пластична арматура"
  ru: "Условие предельного равновесия: пластичная арматура"
  en: "Condition of limit equilibrium: ductile steel"
breach:
  uk: Цього класу арматури немає серед дозволених для методу граничної рівноваги.
  ru: Этого класса арматуры нет среди допущенных для метода предельного равновесия.
  en: This class of steel is not among those allowed for limit equilibrium.
applies: by_limit_equilibrium
needs:
  - that: steel_class != ""
    otherwise:
      uk: Клас арматури невідомий; задайте для матеріалу base.
      ru: Класс арматуры неизвестен; задайте для материала base.
      en: The steel's class is unknown; give the material a base.
# The printed "A240 – A250" is read as A240 – A500. The other packs' names for these classes follow them.
require: >-
  steel_class in ("A240", "A400", "A500", "B500", "A600", "A800", "A1000", "Bp1200", "Bp1300", "Bp1400", "Bp1500",
  "A240C", "A400C", "A500C", "Vr1200", "Vr1300", "Vr1400", "Vr1500",
  "A-I", "A-II", "A-III", "A-IV", "A-V", "A-VI", "Vr-II")
examples:
  - {given: {by_limit_equilibrium: true, steel_class: A500}, expect: {status: pass}}
  - {given: {by_limit_equilibrium: true, steel_class: Bp500}, expect: {status: fail}}
