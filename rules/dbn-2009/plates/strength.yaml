# No clause on plates was seen. These clauses are applied to strips, and twist and in-plane shear by the theory of plasticity.
topic: strength.plate
document: dstu-156
clause: "4.1.1, 4.1.2, 6.1, 6.2.2.1"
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
applies: is_plate and (bow == 1 or pressed_any)
rows: uls
for_each: {bow_sense: [1, -1]}
let:
  bow: bow_sense
needs:
  - plain_without_tension
  - that: given(creep) or not pressed_any or u_plate <= 1 or u_plate(phi_p=0) > 1
    otherwise:
      uk: "Чи витримає гнучка стіна, залежить від повзучості; задайте creep."
      ru: "Выдержит ли гибкая стена, зависит от ползучести; задайте creep."
      en: "Whether the slender wall holds depends on creep; give creep."
require: u_plate <= 1
pass_needs: [plate_forces_given, plate_lengths_given, plate_cantilever_doubled]
examples:
  - given: &plate {is_plate: true, bow: 1, plain_plate: false, plate_loaded: true, pressed: false, creep: 2, u_plate: 0.9}
    expect: {status: pass}
  - {given: {<<: *plate, u_plate: 1.1}, expect: {status: fail}}
