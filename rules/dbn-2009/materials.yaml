# Design values for the first limit-state group. The keys are those of `materials` in a model.
families:
  concrete:
    type: concrete
    table: concrete
    let:
      gamma_ct: {is: "1.5", evidence: recalled}
    values:
      strength: concrete(name, "f_cd")
      characteristic_strength: concrete(name, "f_ck_prism")
      cube_strength: concrete(name, "f_ck_cube")
      tensile_strength: concrete(name, "f_ctm")
      characteristic_tensile_strength: concrete(name, "f_ctk")
      design_tensile_strength: concrete(name, "f_ctk") / gamma_ct
      modulus: 1000 * concrete(name, "E_cd")
      mean_modulus: 1000 * concrete(name, "E_cm")
      peak_strain: concrete(name, "eps_c1") / 1000
      ultimate_strain: concrete(name, "eps_cu1") / 1000
    defaults:
      modulus_factor: 1.05  # of the rational law, DBN (3.4)
      elastic_limit: 0.6  # for a user's three-linear law, which the code does not have
    diagram: polynomial
    diagrams:
      polynomial:
        coefficients:
          - polynomial(name, "a1")
          - polynomial(name, "a2")
          - polynomial(name, "a3")
          - polynomial(name, "a4")
          - polynomial(name, "a5")
      bilinear:
        peak_strain: concrete(name, "eps_c3") / 1000
        ultimate_strain: concrete(name, "eps_cu3") / 1000

  reinforcing:
    type: steel
    table: steel
    let:
      size:
        is: d
        default: "40"
        assumption:
          uk: Для арматури, заданої лише площею, прийнято розрахунковий опір найтовщих стрижнів її класу.
          ru: Для арматуры, заданной только площадью, принято расчётное сопротивление самых толстых стержней её класса.
          en: Steel given by its area alone has the design strength of the thickest bars of its class.
    values:
      strength: steel(name, "f_yk") / gamma_s(name, size)
      characteristic_strength: steel(name, "f_yk")
      link_strength: steel(name, "f_ywd")
      modulus: steel(name, "E_s")
      ultimate_strain: steel(name, "eps_ud")

  prestressing:
    type: steel
    table: prestressing_steel
    aliases: {Вр1200: Vr1200, Вр1300: Vr1300, Вр1400: Vr1400, Вр1500: Vr1500}
    values:
      strength: prestressing_steel(name, "f_p01k") / prestressing_steel(name, "gamma_s")
      ultimate_strength: prestressing_steel(name, "f_pk") / prestressing_steel(name, "gamma_s")
      characteristic_strength: prestressing_steel(name, "f_p01k")
      modulus: prestressing_steel(name, "E_p")
      ultimate_strain: 0.9 * prestressing_steel(name, "eps_uk")
