topic: deflection
document: sp-20
clause: "Table D.1, 2a"
evidence: secondary
title:
  uk: Прогин за естетичними вимогами
  ru: Прогиб по эстетическим требованиям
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
  f: {is: "max(f_m - precamber, 0)", unit: mm}
  high_room:
    is: room_height > 6000
    default: "false"
    assumption:
      uk: Висоту приміщення не задано (room_height); прийнято до 6 м.
      ru: Высота помещения не задана (room_height); принято до 6 м.
      en: No room_height is given; it is taken as up to 6 m.
  f_ult:
    is: >-
      l_span / 120 if l_span <= 1000 else (sag_high_room(l_span) if l_span <= 36000 else l_span / 300) if l_span > 6000 and high_room
      else sag_low_room(l_span) if l_span <= 24000 else l_span / 300
    unit: mm
needs: [no_profile_in_service]
require: f <= f_ult
pass_needs: [bending_governs, whole_flange_is_stiff, steel_not_yielding]
examples:
  - name: The guide to SP 63, example 49, with its cracking moment
    given: &slab {bends_down: true, has_profile: false, shape: rectangle, support: simple, loading: uniform, diagram_given: false,
                  has_zones: false, face: bottom, skew: false, length: 5600, b: 1000, h: 200, h_side: 200, y_c: 100, d: 173, h_f: 0,
                  P: 0, e_p: 0, N: 0, N_long: 0, M_side: 25.5 kNm, M_side_long: 25.5 kNm, M_crc: 13.51 kNm, precamber: 0, humidity: 60,
                  f_ck: 11, A_sl: 769, A_sc: 0, a_sc: 0, E_s: 200000, E_s_t: 200000, I_m: 695.4e6, kappa_0_long: 5e-6,
                  My: 25.5 kNm, Mz: 0, cracked_bar_stress: 220, f_yk_bar: 390}
    expect: {kappa_3: 9.334e-6, f: 30.49, f_ult: 28.67, status: fail}
  - {given: {<<: *slab, precamber: 5}, expect: {status: pass}}
  - {given: {<<: *slab, length: 12000, room_height: 8000}, expect: {f_ult: 52, status: fail}}
