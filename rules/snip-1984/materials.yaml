# Values before working-condition factors. The SNiP has no stress–strain laws: those here serve the deformation
# method, and are drawn to follow its rectangular block and its steel stresses.
families:
  concrete:
    type: concrete
    table: concrete
    aliases: {"B7,5": B7.5, "B12,5": B12.5}
    let:
      omega: 0.85 - 0.008 * concrete(name, "R_b")
    values:
      strength: concrete(name, "R_b")
      design_tensile_strength: concrete(name, "R_bt")
      characteristic_strength: concrete(name, "R_b_ser")
      characteristic_tensile_strength: concrete(name, "R_bt_ser")
      cube_strength: concrete(name, "B")
      modulus: concrete(name, "E_b_heat")
      # The law then fills the share ω of its rectangle, as the block does.
      peak_strain: min(2 * (1 - omega) * 0.0035, 0.0025)
      ultimate_strain: "0.0035"
    defaults: {elastic_limit: 0.6}  # for a user's three-linear law
    diagram: bilinear

  bars:
    type: steel
    table: bars
    aliases: {AI: A-I, A-1: A-I, AII: A-II, A-2: A-II, AIII: A-III, A-3: A-III, At-III: A-III, At-IIIC: A-III,
              А-IIIв: A-IIIv, АIIIв: A-IIIv}
    let:
      thin:
        is: name == "A-III" and d <= 8
        default: "true"
        assumption:
          uk: Для арматури А-III, заданої лише площею, прийнято менший опір стрижнів діаметром 6–8 мм.
          ru: Для арматуры А-III, заданной только площадью, принято меньшее сопротивление стержней диаметром 6–8 мм.
          en: A-III steel given by its area alone has the lower strength of bars of 6 and 8 mm.
    values:
      strength: thin_bars(name, "R_s") if thin else bars(name, "R_s")
      link_strength: thin_bars(name, "R_sw") if thin else bars(name, "R_sw")
      compressive_strength: thin_bars(name, "R_sc") if thin else bars(name, "R_sc")
      characteristic_strength: bars(name, "R_s_ser")
      modulus: bars(name, "E_s")
      ultimate_strain: "0.025"

  strong_bars:
    type: steel
    table: strong_bars
    aliases: {AIV: A-IV, At-IV: A-IV, At-IVC: A-IV, AV: A-V, At-V: A-V, AVI: A-VI, At-VI: A-VI, AtVII: At-VII}
    values:
      strength: strong_bars(name, "R_s")
      ultimate_strength: steel_eta(name) * strong_bars(name, "R_s")
      link_strength: strong_bars(name, "R_sw")
      compressive_strength: min(strong_bars(name, "R_sc"), 400)
      characteristic_strength: strong_bars(name, "R_s_ser")
      modulus: strong_bars(name, "E_s")
      ultimate_strain: "0.015"
      elastic_limit: "0.8"
      proof_strain: "0.002"
    variants:
      long: {compressive_strength: 'strong_bars(name, "R_sc")'}  # with γb2 below 1

  mild_wire:
    type: steel
    table: mild_wire
    aliases: {Вр-I: Vr-I, ВрI: Vr-I, Вр-1: Vr-I}
    let:
      size:
        is: d
        default: mild_wire(name, "thickest")
        assumption: &area_only
          uk: Для дроту чи канатів, заданих лише площею, прийнято опір найбільшого діаметра їхнього класу.
          ru: Для проволоки или канатов, заданных только площадью, принято сопротивление наибольшего диаметра их класса.
          en: Wire or strand given by its area alone has the strength of the thickest of its class.
    values:
      strength: wire_design(name, size)
      link_strength: wire_links(name, size)
      characteristic_strength: wire_service(name, size)
      modulus: mild_wire(name, "E_s")
      ultimate_strain: "0.025"

  wire:
    type: steel
    table: wire
    aliases: {В-II: V-II, ВII: V-II, Вр-II: Vr-II, ВрII: Vr-II, K7: K-7, K19: K-19}
    let:
      size: {is: d, default: 'wire(name, "thickest")', assumption: *area_only}
    values:
      strength: wire_design(name, size)
      ultimate_strength: steel_eta(name) * wire_design(name, size)
      link_strength: wire_links(name, size)
      compressive_strength: wire(name, "R_sc")
      characteristic_strength: wire_service(name, size)
      modulus: wire(name, "E_s")
      ultimate_strain: "0.015"
      elastic_limit: "0.8"
      proof_strain: "0.002"
