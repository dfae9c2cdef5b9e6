topic: detailing.ratio
document: snip-84
clause: "5.3"
clause_recalled: true
evidence: secondary
title:
  uk: Гранична гнучкість стиснутого елемента
  ru: Предельная гибкость сжатого элемента
  en: Greatest slenderness of a compressed member
breach:
  uk: Гнучкість елемента перевищує граничну.
  ru: Гибкость элемента превышает предельную.
  en: The member is more slender than permitted.
kinds: [column, wall]
applies: shape != "slab"
let:
  lambda_i: max(l_0_y / i_y, l_0_z / i_z) if kind == "column" else l_0_y / i_y
  lambda_u: 80 if has_profile else 90 if A_s == 0 else 120 if kind == "column" else 200
require: lambda_i <= lambda_u
examples:
  - given: &column {kind: column, shape: rectangle, has_profile: false, A_s: 804, l_0_y: 10000, l_0_z: 10000, i_y: 115.5, i_z: 86.6}
    expect: {lambda_i: 115.5, status: pass}
  - {given: {<<: *column, l_0_z: 10500}, expect: {status: fail}}
  - {given: {<<: *column, has_profile: true}, expect: {lambda_u: 80, status: fail}}
  - {given: {<<: *column, A_s: 0}, expect: {lambda_u: 90, status: fail}}
