topic: crack.closure
document: project
clause: "—"
evidence: text
title:
  uk: Закриття тріщин (категорія 2)
  ru: Закрытие трещин (категория 2)
  en: Closure of cracks (category 2)
breach:
  uk: Під тривалим навантаженням грань із тріщинами залишається розтягнутою.
  ru: При длительной нагрузке грань с трещинами остаётся растянутой.
  en: The cracked face stays in tension under the long-term load.
applies: crack_category == 2 and examined
rows: sls
sides: all
let:
  P_k: {is: (gamma_sp_low if e_p - y_shift + e_x > 0 else gamma_sp_high) * P, unit: kN}
  sigma_face: {is: (M_d + (M_N if N_d != 0 else 0) - M_P) / W_red + sigma_cross, unit: MPa}
  sigma_long: {is: sigma_face(sustained=true), unit: MPa}
  # A crack that one row opens is there for all the others.
  face_cracked: >-
    any(cracked and face == "bottom") if face == "bottom" else any(cracked and face == "top") if face == "top"
    else any(cracked and face == "left") if face == "left" else any(cracked and face == "right")
needs: [no_profile_in_service]
require:
  - {when: face_cracked, that: sigma_long <= 0}
  - {when: not face_cracked, that: not face_cracked}
pass_needs: [service_forces_given, service_hogging_given, steel_not_yielding]
assumes:
  - uk: СП 63 не має категорій тріщиностійкості; тріщину вважають закритою, коли на грані немає розтягу.
    ru: В СП 63 нет категорий трещиностойкости; трещина считается закрытой, когда на грани нет растяжения.
    en: SP 63 has no crack categories; a crack counts as closed when its face has no tension.
examples:
  - given: &beam {crack_category: 2, examined: true, kind: tie, face: bottom, has_profile: false, cracked: true, skew: false, P: 500 kN,
                  e_p: 250, N: 0, My: 200 kNm, Mz: 0, N_long: 0, M_side_long: 150 kNm, E_c: 30000, f_ck: 22, I_red: 5.4e9, y_red: 300,
                  A_red: 180000, y_c: 300, cracked_bar_stress: 600, f_yk_bar: 800}
    expect: {sigma_long: -0.4167, status: pass}
  - {given: {<<: *beam, M_side_long: 160 kNm}, expect: {sigma_long: 0.1389, status: fail}}
  - {given: {<<: *beam, M_side_long: 160 kNm, cracked: false}, expect: {status: pass}}
