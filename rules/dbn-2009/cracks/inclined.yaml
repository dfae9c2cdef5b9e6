# The DSTU has no check for inclined cracks. This is the principal tension of the uncracked section at its centroid.
topic: crack.formation
document: project
clause: "—"
evidence: recalled
title:
  uk: Утворення похилих тріщин (1-ша категорія тріщиностійкості)
  ru: Образование наклонных трещин (1-я категория трещиностойкости)
  en: Formation of inclined cracks (crack category 1)
breach:
  uk: Головне напруження розтягу перевищує міцність бетону; утворюються похилі тріщини.
  ru: Главное растягивающее напряжение превышает прочность бетона; образуются наклонные трещины.
  en: The principal tension exceeds the concrete's strength; inclined cracks form.
applies: shape != "slab" and crack_category == 1 and (V_ser > 0 or T != 0)
rows: sls
let:
  tau: {is: V_ser * tau_unit, unit: MPa}
  sigma_x: {is: (N - P) / A_c, unit: MPa}
  sigma_1: {is: "sigma_x / 2 + sqrt(sigma_x ** 2 / 4 + tau ** 2 + other_direction(tau) ** 2)", unit: MPa}
  # The transmission length is of the order of 60 diameters.
  prestress_developed: >-
    P == 0 or given(prestress_method) and prestress_method == "post_tensioned"
    or given(station) and min(station, length - station) >= 100 * dia_max
require: sigma_1 <= f_ctk
pass_needs:
  - that: prestress_developed or sigma_1(P=0) <= f_ctk
    otherwise:
      uk: Тріщин немає лише завдяки обтиску, а біля торця він ще не передався на бетон.
      ru: Трещин нет лишь благодаря обжатию, а у торца оно ещё не передалось на бетон.
      en: Only the prestress prevents the crack, and near an end it has not yet passed into the concrete.
  - that: T == 0
    otherwise:
      uk: Напруження від кручення в цій перевірці не враховано.
      ru: Напряжения от кручения в этой проверке не учтены.
      en: This check leaves out the stress from torsion.
examples:
  - given: &web {shape: rectangle, crack_category: 1, V_ser: 200 kN, T: 0, N: 0, P: 0, A_c: 180000, f_ctk: 1.8, b_w: 300,
                 h_side: 600, y_c: 300, A_within: 90000, S_within: 13500000, I_c: 5400000000}
    expect: {sigma_1: 1.667, status: pass}
  - {given: {<<: *web, V_ser: 240 kN}, expect: {sigma_1: 2, status: fail}}
  - {given: {<<: *web, V_ser: 240 kN, P: 540 kN, prestress_method: post_tensioned}, expect: {sigma_1: 1, status: pass}}
  - {given: {<<: *web, V_ser: 240 kN, P: 540 kN}, expect: {status: not_checked}}
