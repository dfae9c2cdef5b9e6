topic: detailing.ratio
document: sp-63
clause: "8.1.3, 9.2.3"
evidence: secondary
title:
  uk: Запас арматури в слабоармованому перерізі
  ru: Запас арматуры в слабоармированном сечении
  en: Spare steel in a lightly reinforced section
breach:
  uk: Переріз зруйнується з утворенням тріщини, тож арматури має бути на 15 % більше, ніж потрібно за міцністю.
  ru: Сечение разрушится с образованием трещины, поэтому арматуры должно быть на 15 % больше требуемой по прочности.
  en: The section would fail as it cracks, so it needs 15 % more steel than strength alone asks.
kinds: [beam, slab]
applies: reinforced and not compressed and M_side > 0 and M_ult < M_crc
rows: uls
sides: vertical
let:
  M_ult: {is: M_side / u_section, unit: kNm}
  M: {is: "min(1.15 * M_side, M_crc)", unit: kNm}
require: M <= M_ult
examples:
  - {given: &slab {reinforced: true, N: 0, M_side: 10 kNm, M_ult: 12 kNm, M_crc: 14 kNm}, expect: {M: 11.5 kNm, status: pass}}
  - {given: {<<: *slab, M_side: 11 kNm}, expect: {status: fail}}
