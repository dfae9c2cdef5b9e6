topic: strength.plate
document: sp-63
clause: "8.1.7, 8.1.15, 8.1.54, 8.1.57"
evidence: secondary
title:
  uk: Міцність плити або стіни за моментами й мембранними зусиллями
  ru: Прочность плиты или стены по моментам и мембранным усилиям
  en: Strength of a plate under moments and membrane forces
breach:
  uk: Плита або стіна не несе розрахункових зусиль.
  ru: Плита или стена не несёт расчётных усилий.
  en: The plate does not carry the design forces.
kinds: [slab, wall]
applies: is_plate and load_examined and (bow == 1 or pressed_any)
rows: uls
for_each: {long_part: [false, true], bow_sense: [1, -1]}
let:
  lasting: long_part
  bow: bow_sense
needs: [plain_without_tension]
require: u_plate <= 1
pass_needs:
  - plate_forces_given
  - plate_lengths_given
  - plate_cantilever_doubled
  - that: stable_p(way="x") and stable_p(way="y")
    otherwise:
      uk: "Стиск досягає критичної сили, тому момент з урахуванням прогину не визначено."
      ru: "Сжатие достигает критической силы, поэтому момент с учётом прогиба не определён."
      en: "The compression reaches the critical force, so the moment with deflection has no value."
examples:
  - given: &plate {is_plate: true, bow: 1, plain_plate: false, plate_loaded: true, pressed: false, load_examined: true, u_plate: 0.9}
    expect: {status: pass}
  - {given: {<<: *plate, u_plate: 1.1}, expect: {status: fail}}
