topic: detailing.ratio
document: snip-84
clause: "3.17"
clause_recalled: true
evidence: secondary
severity: advice
title:
  uk: Висота стиснутої зони згинаного елемента
  ru: Высота сжатой зоны изгибаемого элемента
  en: Depth of the compression zone in bending
breach:
  uk: Переріз переармований, тож руйнування буде крихким, а несучу здатність обмежено висотою ξR·h0.
  ru: Сечение переармировано, поэтому разрушение будет хрупким, а несущая способность ограничена высотой ξR·h0.
  en: The section is over-reinforced, so failure is brittle and its capacity is capped at the depth ξR·h0.
kinds: [beam, slab]
applies: limit_bending and M_side > 0 and x_1 > 0
rows: uls
sides: vertical
require: xi <= xi_R
examples:
  - given: &beam {limit_bending: true, shape: rectangle, N: 0, M_side: 1 kNm, R_b: 13.05, sigma_scu: 500, sigma_sR: 365,
                  N_s: 689.64 kN, N_sc: 0, h_01: 528, b_w: 250, h_f: 0}
    expect: {xi: 0.4003, xi_R: 0.6036, status: pass}
  - {given: {<<: *beam, R_b: 8.5, sigma_scu: 400, N_s: 1348.7 kN}, expect: {xi: 1.202, xi_R: 0.6188, status: advice}}
