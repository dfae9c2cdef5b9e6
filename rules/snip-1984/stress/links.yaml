topic: stress
document: snip-84
clause: "4.17"
clause_recalled: true
evidence: recalled
title:
  uk: Напруження хомутів за нормативних навантажень
  ru: Напряжение хомутов при нормативных нагрузках
  en: Link stress under service loads
breach:
  uk: Напруження хомутів у похилій тріщині перевищує Rs,ser.
  ru: Напряжение хомутов в наклонной трещине превышает Rs,ser.
  en: The link stress at an inclined crack exceeds Rs,ser.
applies: has_links and Q_ser > Q_b1
rows: sls
let:
  R_sw_ser:
    is: f_ywk
    unit: MPa
    default: f_ywd
    assumption:
      uk: Нормативний опір хомутів не задано; замість нього прийнято розрахунковий.
      ru: Нормативное сопротивление хомутов не задано; вместо него принято расчётное.
      en: The links have no characteristic_strength; their design strength stands in for it.
  holds: sigma_sw_ser <= R_sw_ser
needs: [no_profile_in_service, service_shear_given]
require: sigma_sw_ser <= R_sw_ser
examples:
  - given: &web {face: bottom, has_links: true, has_profile: false, V_ser: 250 kN, N: 0, b_w: 300, h_0: 550, R_bt_ser: 1.6,
                 legs: 2, dia_w: 10, s_w: 150, f_ywk: 235}
    expect: {sigma_sw_ser: 159.1, status: pass}
  - {given: {<<: *web, V_ser: 300 kN}, expect: {sigma_sw_ser: 245.9, status: fail}}
