topic: deflection
document: dstu-deflections
clause: Table 1, 2a
evidence: secondary
title:
  uk: Прогин за естетико-психологічними вимогами
  ru: Прогиб по эстетико-психологическим требованиям
  en: Deflection of a member open to view
breach:
  uk: Прогин перевищує граничний для відкритих для огляду конструкцій.
  ru: Прогиб превышает предельный для открытых для обзора конструкций.
  en: The deflection exceeds the limit for members open to view.
kinds: [beam, slab]
applies: bends_down
rows: sls
sides: vertical
let:
  low_room:
    is: room_height <= 6000
    default: "true"
    assumption:
      uk: Висоту приміщення не задано (room_height); прийнято суворіші межі для приміщень заввишки до 6 м.
      ru: Высота помещения не задана (room_height); приняты более строгие пределы для помещений высотой до 6 м.
      en: No room_height is given; the stricter limits for rooms up to 6 m high are taken.
  f_u:
    is: >-
      l_span / 120 if l_span <= 1000
      else (l_span / 300 if l_span >= 24000 else sag_in_low_rooms(l_span)) if l_span > 6000 and low_room
      else l_span / 300 if l_span >= 36000 else sag_in_view(l_span)
    unit: mm
  holds: f_seen <= f_u
needs: [creep_given_if_prestressed, cracked_section_holds]
require: f_seen <= f_u
pass_needs: [creep_settled, curvature_in_range]
examples:
  - given: &beam {bends_down: true, P: 0, support: simple, length: 15000, room_height: 8000, precamber: 0, creep: 2.5,
                  station_cracked: false, deflection_from: 60}
    expect: {f_u: 63, status: pass}
  - {given: {<<: *beam, room_height: 6000}, expect: {f_u: 56, status: fail}}
  - {given: {<<: *beam, support: cantilever, length: 1500}, expect: {f_u: 20, status: fail}}
  - {given: {<<: *beam, length: 42000}, expect: {f_u: 140, status: pass}}
