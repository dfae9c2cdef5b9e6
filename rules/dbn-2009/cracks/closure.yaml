topic: crack.closure
document: project
clause: "—"
evidence: text
title:
  uk: Закриття тріщин (2-га категорія тріщиностійкості)
  ru: Закрытие трещин (2-я категория трещиностойкости)
  en: Closure of cracks (crack category 2)
breach:
  uk: "Тріщини не закриваються: від тривалого навантаження грань із тріщинами залишається розтягнутою."
  ru: "Трещины не закрываются: от длительной нагрузки грань с трещинами остаётся растянутой."
  en: "The cracks do not close: the cracked face stays in tension under the long-term load."
applies: shape != "slab" and crack_category == 2 and examined
rows: sls
sides: all
let:
  sigma_edge: {is: sigma_face if plane_bending else sigma_ct, unit: MPa}
  sigma_long: {is: sigma_edge(whole_row=false), unit: MPa}
require:
  - {when: face_cracked, that: sigma_long <= 0}
  - {when: not face_cracked, that: not face_cracked}
pass_needs: [service_forces_given, service_hogging_given, steel_not_yielding]
examples:
  - given: &beam {shape: rectangle, kind: tie, crack_category: 2, examined: true, plane_bending: true, face_cracked: true,
                  crack_open: true, steel_elastic: true, E_ser: 32500, N: 0, N_long: 0, My: 250 kNm, M_side_long: 170 kNm,
                  P: 500 kN, e_p: 250, y_c: 300, y_red: 300, A_red: 180000, I_red: 5400000000}
    expect: {sigma_long: -0.2778, status: pass}
  - {given: {<<: *beam, M_side_long: 180 kNm}, expect: {sigma_long: 0.2778, status: fail}}
  - {given: {<<: *beam, M_side_long: 180 kNm, face_cracked: false}, expect: {status: pass}}
