topic: detailing.spacing
document: snip-84
clause: "5.18"
clause_recalled: true
evidence: secondary
title:
  uk: Найбільша відстань між стрижнями колони
  ru: Наибольшее расстояние между стержнями колонны
  en: Largest spacing of column bars
breach:
  uk: Відстань між поздовжніми стрижнями колони завелика.
  ru: Расстояние между продольными стержнями колонны слишком велико.
  en: The bars of the column are too far apart.
kinds: [column, wall]
applies: shape != "slab"
rows: uls
sides: all
let:
  along_bending: any(Mz != 0) and not any(My != 0) if upright else any(My != 0) and not any(Mz != 0)
  s_along: {is: "500", unit: mm, evidence: recalled}
  s_max: {is: 's_along if s_t > 400 and shape not in ("circle", "ring") and along_bending else 400', unit: mm}
require: s_t <= s_max
examples:
  - {given: &face {shape: rectangle, face: left, My: 200 kNm, Mz: 0, s_t: 420}, expect: {status: pass}}
  - {given: {<<: *face, face: bottom}, expect: {status: fail}}
  - {given: {<<: *face, Mz: 20 kNm}, expect: {status: fail}}
