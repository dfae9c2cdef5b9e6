topic: stress
document: snip-84
clause: "1.25"
clause_recalled: true
evidence: recalled
title:
  uk: Напруження після втрат
  ru: Напряжение после потерь
  en: Prestress after losses
breach:
  uk: Задане напруження після втрат (prestress) більше за обчислене, тож інші перевірки переоцінюють обтиснення.
  ru: Заданное напряжение после потерь (prestress) больше вычисленного, поэтому другие проверки переоценивают обжатие.
  en: The stated stress after losses (prestress) exceeds the computed one, so the other checks overrate the prestress.
applies: P > 0 and is_tendon
let:
  sigma_sp2: {is: sigma_con - sigma_los, unit: MPa}
require: sigma_sp_bar <= sigma_sp2
examples:
  - name: Strand on a long bed, steamed
    given: &strand {P: 100 kN, is_tendon: true, steel_class: K-7, prestress_method: pretensioned, tensioning: mechanical,
                    sigma_con: 1000, f_yk_bar: 1295, E_s_bar: 180000, l_bed: 20000, curing: heat, f_ck_cube: 40,
                    R_bp: 28, sigma_bp: 14, sigma_sp_bar: 680}
    expect: {sigma_1: 69.88, sigma_2: 81.25, sigma_3: 18, sigma_6: 17, sigma_9: 63.75, sigma_los: 319.9, status: pass}
  - {given: {<<: *strand, sigma_sp_bar: 700}, expect: {status: fail}}
  - name: The losses are never under 100 MPa
    given: {<<: *strand, steel_class: A-V, tensioning: electrothermal, Delta_t: 0, sigma_con: 600, sigma_bp: 2.8, sigma_sp_bar: 520}
    expect: {sigma_1: 18, sigma_los: 100, status: fail}
