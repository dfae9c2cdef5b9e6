topic: stress
document: snip-84
clause: "3.23"
clause_recalled: true
evidence: recalled
title:
  uk: Тріщиностійкість захисного шару за непрямого армування
  ru: Трещиностойкость защитного слоя при косвенном армировании
  en: Spalling of the cover over confining steel
breach:
  uk: Під експлуатаційним навантаженням захисний шар може відколотися.
  ru: Под эксплуатационной нагрузкой защитный слой может отколоться.
  en: The cover may spall under service load.
applies: (meshed or has_spiral) and N < 0
rows: sls
sides: vertical
for_each: {plane: [y, z], sense: [1, -1]}
let:
  # The whole section with its service strength; the steel keeps its lower design strength.
  R_b: {is: R_b_ser, unit: MPa}
  axis: '"y"'
  M_0: {is: My if axis == "y" else Mz, unit: kNm}
  M_eta: {is: eta * (M_0 + sense * N_c * e_a if plane == axis else M_0), unit: kNm}
  holds: stable(axis="y") and stable(axis="z")
  N_crc: {is: 'N_c / section_utilisation(N, M_eta(axis="y"), M_eta(axis="z"), R_b_ser / f_cd) if holds else 0', unit: kN}
require: N_c <= N_crc
pass_needs: [lengths_given, cantilever_length_doubled]
examples:
  - given: &column {has_meshes: true, N: -2000 kN, My: 0, Mz: 0, compressed: true, lengths_known: true, slender: false,
                    length: 3000, b: 400, h: 400, f_ck: 18.5, f_cd: 14.5, section_utilisation: 0.8}
    expect: {N_crc: 2500 kN, status: pass}
  - {given: {<<: *column, section_utilisation: 1.25}, expect: {N_crc: 1600 kN, status: fail}}
