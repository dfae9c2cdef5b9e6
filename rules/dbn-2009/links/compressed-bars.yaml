topic: detailing.links
document: dstu-156
clause: "8.2.2.3"
evidence: secondary
title:
  uk: Закріплення стиснутих стрижнів балки
  ru: Закрепление сжатых стержней балки
  en: Restraint of a beam's compression bars
breach:
  uk: Стиснуті стрижні потрібні за розрахунком, але хомути стоять зарідко, щоб запобігти їх випинанню.
  ru: Сжатые стержни нужны по расчёту, но хомуты стоят слишком редко, чтобы предотвратить их выпучивание.
  en: The compression bars are needed for strength, but the links are too far apart to stop them buckling.
# Hanger bars that the section can do without need no restraint.
kinds: [beam]
applies: >-
  has_links and direction == "z" and My != 0 and dia_compressed > 0 and (s_w <= s_max or counted)
rows: uls
let:
  s_max: {is: 15 * dia_compressed, unit: mm}
  counted: utilisation_of_tension_bars(N, My, Mz) > 1 and section_utilisation(N, My, Mz) <= 1
require: s_w <= s_max
examples:
  - given: &beam {has_links: true, direction: z, N: 0, My: 500 kNm, Mz: 0, dia_compressed: 12, s_w: 150,
                  section_utilisation: 0.95, utilisation_of_tension_bars: 1.05}
    expect: {s_max: 180, status: pass}
  - {given: {<<: *beam, s_w: 200}, expect: {status: fail}}
  - {given: {<<: *beam, s_w: 200, utilisation_of_tension_bars: 0.99}, expect: {status: not_applicable}}
