topic: strength.normal
document: diagram-manual
clause: "7.1"
evidence: text
title:
  uk: Пластичність арматури в шарнірі
  ru: Пластичность арматуры в шарнире
  en: Ductility of the steel at a hinge
breach:
  uk: Цього класу арматури немає серед придатних для методу граничної рівноваги.
  ru: Этого класса арматуры нет среди пригодных для метода предельного равновесия.
  en: This class of steel is not among those fit for limit equilibrium.
applies: hinged
rows: uls
sides: vertical
let:
  # The manual's "A240 – A250" is read as A240 to A500, since there is no class A250.
  listed: steel_class in ("A240", "A400", "A500", "B500", "A600", "A800", "A1000", "Bp1200", "Bp1300", "Bp1400", "Bp1500")
needs:
  - that: smallest(0 if tension_bar and steel_class == "" else 1) > 0
    otherwise:
      uk: Пластичність власної сталі невідома; задайте її клас (base).
      ru: Пластичность собственной стали неизвестна; задайте её класс (base).
      en: The ductility of a steel of your own is not known; give its class (base).
require: smallest(1 if listed or not tension_bar else 0) > 0
examples:
  - {given: &hinge {hinged: true, steel_class: A500, tension_bar: true}, expect: {status: pass}}
  - {given: {<<: *hinge, steel_class: Bp500}, expect: {status: fail}}
