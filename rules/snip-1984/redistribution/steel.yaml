topic: strength.normal
document: hinge-guide
clause: "—"
evidence: recalled
title:
  uk: М’яка арматура в пластичному шарнірі
  ru: Мягкая арматура в пластическом шарнире
  en: Mild steel at a plastic hinge
breach:
  uk: Шарнір потребує арматури з площадкою текучості або зварних сіток зі звичайного дроту.
  ru: Шарнир требует арматуры с площадкой текучести или сварных сеток из обыкновенной проволоки.
  en: A hinge needs steel with a yield plateau, or welded mesh of ordinary wire.
applies: hinged
rows: uls
sides: vertical
let:
  mild: steel_class in ("A-I", "A-II", "A-III", "Vr-I")
needs:
  - that: smallest(0 if tension_bar and steel_class == "" else 1) > 0
    otherwise:
      uk: Невідомо, чи має власна сталь площадку текучості; задайте її клас (base).
      ru: Неизвестно, есть ли у собственной стали площадка текучести; задайте её класс (base).
      en: Whether a steel of your own has a yield plateau is not known; give its class (base).
require: smallest(1 if mild or not tension_bar else 0) > 0
examples:
  - {given: &hinge {hinged: true, steel_class: A-III, tension_bar: true}, expect: {status: pass}}
  - {given: {<<: *hinge, steel_class: A-V}, expect: {status: fail}}
