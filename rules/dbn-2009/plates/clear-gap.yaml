topic: detailing.spacing
document: dstu-156
clause: "7.1.4"
evidence: secondary
title:
  uk: Просвіт між стрижнями плити або стіни
  ru: Просвет между стержнями плиты или стены
  en: Clear gap between the bars of a plate
breach:
  uk: Просвіт між стрижнями менший за допустимий.
  ru: Просвет между стержнями меньше допустимого.
  en: The clear gap between bars is less than permitted.
kinds: [slab, wall]
applies: is_plate and plate_area(way, at_face) > 0
for_each: {bars_along: [x, y], face_sign: [1, -1]}
let:
  way: bars_along
  at_face: face_sign
  gap: {is: "plate_gap(way, at_face)", unit: mm}
  gap_min: {is: "max(plate_dia(way, at_face), aggregate_size + 5 if given(aggregate_size) else 0, 20)", unit: mm}
require: gap >= gap_min
pass_needs:
  - that: given(aggregate_size) or not coarse and gap >= 32 + 5
    otherwise:
      uk: "Чи достатній просвіт, залежить від заповнювача; задайте project.aggregate_size."
      ru: "Достаточен ли просвет, зависит от заполнителя; задайте project.aggregate_size."
      en: "Whether the gap is enough depends on the aggregate; give project.aggregate_size."
examples:
  - given: &plate {is_plate: true, way: x, at_face: 1, plate_area: 1, plate_dia: 12, aggregate_size: 20, gap: 26}
    expect: {gap_min: 25, status: pass}
  - {given: {<<: *plate, gap: 24}, expect: {status: fail}}
