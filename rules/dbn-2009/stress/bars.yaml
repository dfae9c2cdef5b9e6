topic: stress
document: dstu-156
clause: "5.2"
clause_recalled: true
evidence: recalled
title:
  uk: Напруження в арматурі під час експлуатації
  ru: Напряжения в арматуре при эксплуатации
  en: Steel stress in service
breach:
  uk: Напруження розтягу в арматурі від експлуатаційного навантаження перевищує допустиме.
  ru: Напряжение растяжения в арматуре от эксплуатационной нагрузки превышает допустимое.
  en: The tensile stress in the steel under service load exceeds its limit.
applies: shape != "slab"
rows: sls
let:
  # With no crack, no bar is stretched more than the concrete's extreme fibre.
  sigma_bar:
    is: >-
      max(cracked_bar_stress(N, My, Mz, E_ser), 0) if sigma_ct > f_ct_ser
      else sigma_sp_bar + max(sigma_ct, 0) * E_s_bar / E_ser
    unit: MPa
  high_strength: steel_class in ("A600", "A800", "A1000", "Vr1200", "Vr1300", "Vr1400", "Vr1500", "K1400", "K1500")
  f_pk: {is: 'f_yk_ser * prestressing_steel(steel_class, "f_pk") / prestressing_steel(steel_class, "f_p01k")', unit: MPa}
  sigma_lim: {is: "0.75 * (f_pk if high_strength else f_yk_ser) if is_tendon else 0.8 * f_yk_ser", unit: MPa}
require: sigma_bar <= sigma_lim
pass_needs: [service_forces_given]
examples:
  - given: &bar {shape: rectangle, N: 0, My: 150 kNm, Mz: 0, E_ser: 32500, f_ctk: 1.8, uncracked_tension: 7,
                 is_tendon: false, f_yk_bar: 500, cracked_bar_stress: 400}
    expect: {sigma_lim: 400, status: pass}
  - {given: {<<: *bar, cracked_bar_stress: 401}, expect: {status: fail}}
  - given: {<<: *bar, is_tendon: true, steel_class: A800, f_yk_bar: 765, uncracked_tension: 1.3, sigma_sp_bar: 625, E_s_bar: 190000}
    expect: {sigma_bar: 632.6, sigma_lim: 630, status: fail}
