topic: strength.torsion
document: dstu-156
clause: "4.7"
clause_recalled: true
evidence: recalled
title:
  uk: Кручення з поперечною силою, стиснуті смуги
  ru: Кручение с поперечной силой, сжатые полосы
  en: Torsion with shear, the struts
breach:
  uk: Крутний момент разом із поперечною силою перевищує міцність бетону на стиск.
  ru: Крутящий момент вместе с поперечной силой превышает прочность бетона на сжатие.
  en: The torque, with the shear force, exceeds the crushing limit of the concrete.
applies: shape != "slab" and T != 0
rows: uls
let:
  cot_theta: max(cot_T, other_direction(cot_T)) if needs_torsion_steel else 1
  # Compression weakens the struts between cracks, and a section that needs no torsion steel has none from torsion.
  alpha_T: alpha_cw if needs_torsion_steel else max(alpha_cw, 1)
  f_strut: {is: alpha_T * nu * f_cd / (cot_theta + 1 / cot_theta), unit: MPa}
  T_Rd_max: {is: 2 * f_strut * A_k * t_ef, unit: kNm}
  k_V: V_Ed / max(f_strut * b_w * 0.9 * d, 1)
  T_Rd: {is: T_Rd_max * (1 - k_V - other_direction(k_V)), unit: kNm}
needs:
  - that: shape == "rectangle" or is_round or T_Ed <= T_Rd
    otherwise:
      uk: Самої стінки не досить, а полиці у крученні не враховуються.
      ru: Одной стенки недостаточно, а полки при кручении не учитываются.
      en: The web alone is not enough, and flanges are not counted in torsion.
require: T_Ed <= T_Rd
assumes:
  - uk: Крутний момент до 5 % моменту утворення тріщин не потребує арматури.
    ru: Крутящий момент до 5 % момента образования трещин не требует арматуры.
    en: A torque up to 5 % of the cracking torque needs no steel.
examples:
  - given: &beam {shape: rectangle, T: 40 kNm, V_Ed: 0, needs_torsion_steel: false, b: 300, h: 600, b_w: 300, d: 550, A_s: 1500, a_min: 40,
                  f_ck: 22, f_cd: 17, sigma_cp: 0, P: 0}
    expect: {t_ef: 100, A_k: 100000, T_Rd_max: 93.02 kNm, status: pass}
  - {given: {<<: *beam, V_Ed: 414.4 kN}, expect: {T_Rd: 37.21 kNm, status: fail}}
