topic: crack.formation
document: project
clause: "—"
evidence: text
title:
  uk: Утворення похилих тріщин (категорії 1 і 2)
  ru: Образование наклонных трещин (категории 1 и 2)
  en: Formation of inclined cracks (categories 1 and 2)
breach:
  uk: Головний розтяг перевищує Rbt,ser.
  ru: Главное растяжение превышает Rbt,ser.
  en: The principal tension exceeds Rbt,ser.
applies: shape != "slab" and crack_category in (1, 2) and Q > 0 and (level == "centroid" or t_flange > 0)
rows: uls
for_each: {level: [centroid, compressed_flange, stretched_flange], load: [whole, long_term]}
let:
  sustained: load == "long_term"
  t_flange: {is: h_f if level == "compressed_flange" else h_ft, unit: mm}
  x_c: {is: h_side - y_c, unit: mm}
  x_l: {is: x_c if level == "centroid" else h_f if level == "compressed_flange" else h_side - h_ft, unit: mm}
  tau: {is: Q * (x_c * A_within(x_l) - S_within(x_l)) / (I_c * b_w), unit: MPa}
  P_x: {is: "gamma_sp_low * P if P > 0 and given(station) and min(station, length - station) >= 150 * dia_max else 0", unit: kN}
  sigma_x: {is: (N_d - P_x) / A_c + (M_d - P_x * e_p) * (x_l - x_c) / I_c, unit: MPa}
  sigma_mt: {is: sigma_x / 2 + sqrt(sigma_x ** 2 / 4 + tau ** 2), unit: MPa}
  u: sigma_mt / R_bt_ser
needs: [no_profile_in_service]
require: sigma_mt <= R_bt_ser
pass_needs:
  - that: not twisted and u ** 2 + other_direction(u) ** 2 <= 1
    otherwise:
      uk: Головні напруження не враховують кручення й поперечних сил у двох напрямках.
      ru: Главные напряжения не учитывают кручения и поперечных сил в двух направлениях.
      en: The principal stresses leave out torsion, and shear in two directions at once.
assumes:
  - uk: СП 63 не перевіряє похилих тріщин; це пружний розрахунок бетонного перерізу. Ближче ніж 150 діаметрів до кінця, а також у рядках без at обтиснення не враховано.
    ru: СП 63 не проверяет наклонных трещин; это упругий расчёт бетонного сечения. Ближе 150 диаметров к концу, а также в строках без at обжатие не учтено.
    en: SP 63 has no check of inclined cracks; this is the elastic stress in the gross concrete. Within 150 diameters of an end, and in rows without `at`, prestress is not counted.
examples:
  - name: A rectangle, where the shear stress is 1.5 Q/(b h)
    given: &web {shape: rectangle, crack_category: 1, has_profile: false, V_Ed: 180 kN, N: 0, P: 0, T: 0, M_side: 0, e_p: 0, h_side: 600,
                 y_c: 300, A_c: 180000, I_c: 5.4e9, A_within: 90000, S_within: 13.5e6, b_w: 300, f_ctk: 1.55}
    expect: {sigma_mt: 1.5, status: pass}
  - {given: {<<: *web, V_Ed: 200 kN}, expect: {status: fail}}
