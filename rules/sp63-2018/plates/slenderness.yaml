topic: detailing.ratio
document: sp-63
clause: "10.2.2"
evidence: recalled
title:
  uk: Найбільша гнучкість стіни
  ru: Наибольшая гибкость стены
  en: Greatest slenderness of a wall
breach:
  uk: Стіна надто гнучка.
  ru: Стена слишком гибкая.
  en: The wall is too slender.
kinds: [wall]
applies: is_plate
let:
  lambda_p: l_0_y * sqrt(12) / h
  lambda_max: 90 if plain_plate else 200
require: lambda_p <= lambda_max
examples:
  - given: &plate {is_plate: true, plain_plate: true, h: 120, l_0_y: 3000}
    expect: {lambda_p: 86.6, status: pass}
  - {given: {<<: *plate, l_0_y: 3200}, expect: {status: fail}}
