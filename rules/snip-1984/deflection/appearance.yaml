topic: deflection
document: snip-loads
clause: "Table 19"
clause_recalled: true
evidence: secondary
title:
  uk: Прогин за естетико-психологічними вимогами
  ru: Прогиб по эстетико-психологическим требованиям
  en: Deflection for appearance
breach:
  uk: Прогин від постійних і тривалих навантажень перевищує граничний.
  ru: Прогиб от постоянных и длительных нагрузок превышает предельный.
  en: The deflection under permanent and long-term load exceeds the limit.
kinds: [beam, slab]
applies: bends_down
rows: sls
sides: all
let:
  kappa: {is: kappa_long, unit: 1/km}
  f: {is: "max(f_total - precamber, 0)", unit: mm}
  high_room:
    is: room_height > 6000
    default: "false"
    assumption:
      uk: Висоту приміщення (room_height) не задано; прийнято до 6 м.
      ru: Высота помещения (room_height) не задана; принята до 6 м.
      en: No room_height is given; it is taken as up to 6 m.
  f_u: {is: deflection_high_room(l_span) if l_span > 6000 and high_room else deflection_low_room(l_span), unit: mm}
needs: [no_profile_in_service]
require: f <= f_u
examples:
  - given: &beam {bends_down: true, has_profile: false, kind: beam, support: simple, loading: uniform, diagram_given: false, has_zones: false,
                  length: 6000, h: 600, P: 0, N: 0, precamber: 0, kappa_long: 3.965e-6}
    expect: {f: 14.87, f_u: 30, status: pass}
  - {given: {<<: *beam, length: 12000}, expect: {f: 59.48, f_u: 48, status: fail}}
  - {given: {<<: *beam, length: 12000, room_height: 8000, precamber: 10}, expect: {f: 49.48, f_u: 52, status: pass}}
  - {given: {<<: *beam, length: 3000, support: cantilever, cracked: true}, expect: {f: 11.062, f_u: 30, status: pass}}
