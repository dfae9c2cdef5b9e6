topic: stress
document: sp-63
clause: "9.1.2–9.1.10"
evidence: secondary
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
  sigma_sp2: {is: sigma_con - Delta_sigma_II, unit: MPa}
require: sigma_sp_bar <= sigma_sp2
examples:
  - name: The first losses and shrinkage are those of Krakovsky's guide, example III.B.1.1
    given: &strand {P: 100 kN, is_tendon: true, steel_class: K1400, prestress_method: pretensioned, tensioning: mechanical,
                    sigma_con: 980, f_yk_bar: 1400, E_s_bar: 195000, E_c: 36000, l_bed: 20000, Delta_t: 65, f_ck_cube: 40, R_bp: 28,
                    humidity: 60, sigma_bp: 12, mu_sp: 0.01, z_tr: 0, z_bar: -300, A_tr: 250000, I_tr: 22.5e9, sigma_sp_bar: 660}
    expect: {Delta_sigma_1: 52.92, Delta_sigma_I: 183.7, Delta_sigma_5: 48.75, Delta_sigma_6: 77.61, sigma_sp2: 670, status: pass}
  - {given: {<<: *strand, sigma_sp_bar: 680}, expect: {status: fail}}
  - {given: {<<: *strand, sigma_con: 1050, stabilised: true}, expect: {Delta_sigma_1: 27.56, status: pass}}
  - name: The losses are never under 100 MPa
    given: {<<: *strand, steel_class: A800, tensioning: electrothermal, Delta_t: 0, sigma_con: 600, sigma_bp: 1, sigma_sp_bar: 520}
    expect: {Delta_sigma_1: 18, Delta_sigma_II: 100, status: fail}
