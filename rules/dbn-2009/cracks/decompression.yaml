topic: crack.closure
document: dstu-156
clause: Table 5.1
evidence: recalled
title:
  uk: Збереження обтиску бетону навколо напружуваної арматури
  ru: Сохранение обжатия бетона вокруг напрягаемой арматуры
  en: Decompression at the tendons
breach:
  uk: Напружувана арматура лежить менш ніж на 25 мм у глибині стиснутого бетону.
  ru: Напрягаемая арматура лежит менее чем на 25 мм в глубине сжатого бетона.
  en: The tendons lie less than 25 mm inside the compressed concrete.
applies: shape != "slab" and P > 0 and exposure not in ("X0", "XC1") and examined
rows: sls
sides: all
let:
  whole_row: exposure in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3")
  radius: {is: "max(dia, dia_duct) / 2 if given(dia_duct) else dia / 2", unit: mm}
  x_req: {is: "min(largest(depth_bar + radius if is_tendon else 0) + 25, h_side)", unit: mm}
require: x_req <= x_cr
pass_needs:
  - service_forces_given
  - that: plane_bending or sigma_ct <= 0
    otherwise:
      uk: За косого згину частина перерізу розтягнута, а відстань від арматури до похилої нейтральної осі не обчислюється.
      ru: При косом изгибе часть сечения растянута, а расстояние от арматуры до наклонной нейтральной оси не вычисляется.
      en: In biaxial bending part of the section is in tension, and the tendons' distance to a skew neutral axis is not worked out.
examples:
  - given: &beam {shape: rectangle, P: 500 kN, exposure: XC3, examined: true, plane_bending: true, My: 200 kNm, N: 0,
                  h_side: 600, is_tendon: true, depth_bar: 530, dia: 20, x_cr: 570}
    expect: {x_req: 565, status: pass}
  - {given: {<<: *beam, x_cr: 560}, expect: {status: fail}}
  - {given: {<<: *beam, exposure: XC1}, expect: {status: not_applicable}}
