topic: crack.formation
document: snip-84
clause: "4.11, 4.20"
clause_recalled: true
evidence: recalled
title:
  uk: Утворення похилих тріщин
  ru: Образование наклонных трещин
  en: Formation of inclined cracks
breach:
  uk: Головні розтягувальні напруження спричиняють похилі тріщини.
  ru: Главные растягивающие напряжения вызывают наклонные трещины.
  en: The principal tension forms inclined cracks.
# Only prestressed links could close an inclined crack, so category 2 must have none either.
applies: crack_class < 3 and V_Ed > 0 and (level == "centroid" or t_flange > 0)
rows: uls
for_each: {level: [centroid, compressed_flange, stretched_flange]}
let:
  t_flange: {is: h_f if level == "compressed_flange" else h_ft, unit: mm}
  x_c: {is: h_side - y_red(E_b), unit: mm}
  x_l: {is: x_c if level == "centroid" else h_f if level == "compressed_flange" else h_side - h_ft, unit: mm}
  S_red:
    is: >-
      x_c * A_within(x_l) - S_within(x_l) + total(E_s_bar / E_b * A_bar * (x_c - depth_bar) if depth_bar < x_l else 0)
    unit: mm3
  tau_xy: {is: V_Ed * S_red / (I_red(E_b) * b_w), unit: MPa}
  # No transfer length exceeds 150 diameters.
  developed: given(station) and given(length) and min(station, length - station) >= 150 * dia_max
  P_x: {is: P_low if P > 0 and developed else 0, unit: kN}
  sigma_x: {is: (N - P_x) / A_red(E_b) + (M_side - N * y_shift - P_x * (e_p - y_shift)) * (x_l - x_c) / I_red(E_b), unit: MPa}
  sigma_mt: {is: sigma_x / 2 + sqrt(sigma_x ** 2 / 4 + tau_xy ** 2), unit: MPa}
  sigma_mc: {is: sigma_mt - sigma_x + (P - P_x) / A_red(E_b), unit: MPa}
  gamma_b4: min((1 - sigma_mc / R_b_ser) / (0.2 + max(0.01 * B_class, 0.3)), 1)
  u: sigma_mt / (gamma_b4 * R_bt_ser)
needs: [no_profile_in_service]
require: {that: sigma_mt <= gamma_b4 * R_bt_ser, unit: MPa}
pass_needs:
  - that: (T == 0 or not twisted) and u ** 2 + other_direction(u) ** 2 <= 1
    otherwise:
      uk: Головні напруження не враховують кручення та спільної дії поперечних сил двох напрямків.
      ru: Главные напряжения не учитывают кручения и совместного действия поперечных сил двух направлений.
      en: The principal stresses leave out torsion, and shear in two directions at once.
assumes:
  - uk: Ближче ніж 150 діаметрів до кінця елемента, а також у рядках без at обтиснення не зменшує головного розтягу.
    ru: Ближе 150 диаметров к концу элемента, а также в строках без at обжатие не уменьшает главного растяжения.
    en: Within 150 diameters of an end, and in rows without `at`, prestress does not reduce the principal tension.
examples:
  - name: A plain rectangle, where the shear stress is 1.5 Q/(b h)
    given: &web {crack_category: 1, has_profile: false, V_Ed: 180 kN, N: 0, P: 0, T: 0, M_side: 0, e_p: 0, h_side: 600, y_c: 300, y_red: 300,
                 A_red: 180000, I_red: 5.4e9, S_red: 13.5e6, b_w: 300, E_b: 30000, R_b_ser: 18.5, R_bt_ser: 1.6, B_class: 25}
    expect: {sigma_mt: 1.5, gamma_b4: 1, status: pass}
  - {given: {<<: *web, V_Ed: 200 kN}, expect: {sigma_mt: 1.6667, status: fail}}
  - {given: {<<: *web, V_Ed: 480 kN, N: -2700 kN}, expect: {sigma_mt: 1, gamma_b4: 0.2703, status: fail}}
  - {given: {<<: *web, T: 1 kNm}, expect: {status: not_checked}}
