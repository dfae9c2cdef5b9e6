topic: detailing.spacing
document: sp-63
clause: "10.3.8"
evidence: secondary
title:
  uk: Найбільший крок стрижнів колон
  ru: Наибольший шаг стержней колонн
  en: Largest spacing of column bars
breach:
  uk: Стрижні колони розставлено надто рідко.
  ru: Стержни колонны расставлены слишком редко.
  en: The bars of the column are too far apart.
kinds: [column]
applies: shape != "slab" and A_s > 0
sides: all
let:
  bent_across: given(M_uls_max) and any(abs(M_uls_max) > 0 and upright)
  bent_along: given(M_uls_max) and any(abs(M_uls_max) > 0 and not upright)
  # The wider spacing is for the faces that lie along the one plane of bending.
  s_max:
    is: 500 if shape not in ("circle", "ring") and bent_across != bent_along and upright == bent_along else 400
    unit: mm
require: s_t <= s_max
examples:
  - {given: &face {shape: rectangle, A_s: 1257, face: left, bent_across: true, bent_along: false, s_t: 420}, expect: {status: pass}}
  - {given: {<<: *face, face: bottom}, expect: {status: fail}}
  - {given: {<<: *face, bent_along: true}, expect: {status: fail}}
