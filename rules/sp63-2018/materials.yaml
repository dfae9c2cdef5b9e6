# Values before working-condition factors, with the short-term strains that strength checks use (6.1.23).
families:
  concrete:
    type: concrete
    table: concrete
    aliases: {"B3,5": B3.5, "B7,5": B7.5, "B12,5": B12.5}
    let:
      B: concrete(name, "B")
    values:
      strength: concrete(name, "R_b")
      design_tensile_strength: concrete(name, "R_bt")
      characteristic_strength: concrete(name, "R_b_ser")
      characteristic_tensile_strength: concrete(name, "R_bt_ser")
      cube_strength: B
      modulus: concrete(name, "E_b")
      peak_strain: "0.0015"
      ultimate_strain: 0.0035 if B <= 60 else 0.0033 - 0.0005 * (B - 70) / 30
    defaults:
      elastic_limit: 0.6  # 6.1.20
      uniform_strain: 0.002  # 8.1.30
    diagram: bilinear
    diagrams:
      trilinear: {peak_strain: "0.002"}

  # Steel with a yield plateau, 6.2.14.
  bars:
    type: steel
    table: bars
    aliases: {A240C: A240, A400C: A400, A500C: A500, А500СП: A500, B500C: B500, Vr500: Bp500}
    let:
      R_sw_other: {is: "300", evidence: recalled}
    values:
      strength: bars(name, "R_s")
      link_strength: R_sw_other if name == "Bp500" else link_steel(name)
      compressive_strength: bars(name, "R_sc_short")
      characteristic_strength: bars(name, "R_s_n")
      modulus: "200000"
      ultimate_strain: "0.025"
    variants:
      long: {compressive_strength: 'bars(name, "R_sc_long")'}

  # Steel with a proof stress, 6.2.15.
  strong_bars:
    type: steel
    table: strong_bars
    aliases: {A600C: A600, At600: A600, At800: A800, At1000: A1000}
    let:
      R_sw_other: {is: "300", evidence: recalled}
    values:
      strength: strong_bars(name, "R_s")
      ultimate_strength: 1.1 * strong_bars(name, "R_s")
      link_strength: R_sw_other
      compressive_strength: "400"
      characteristic_strength: strong_bars(name, "R_s_n")
      modulus: "200000"
      ultimate_strain: "0.015"
      elastic_limit: "0.9"
      proof_strain: "0.002"
    variants:
      long: {compressive_strength: 'strong_bars(name, "R_sc_long")'}

  wire:
    type: steel
    table: wire
    aliases: {Vr1200: Bp1200, Vr1300: Bp1300, Vr1400: Bp1400, Vr1500: Bp1500, Vr1600: Bp1600}
    values:
      strength: wire(name, "R_s")
      ultimate_strength: 1.1 * wire(name, "R_s")
      compressive_strength: "400"
      characteristic_strength: wire(name, "R_s_n")
      modulus: wire(name, "E_s")
      ultimate_strain: "0.015"
      elastic_limit: "0.9"
      proof_strain: "0.002"
    variants:
      long: {compressive_strength: "500"}

  strong_strand:
    type: steel
    table: strong_strand
    values:
      strength: strong_strand(name) / 1.15
      ultimate_strength: 1.1 * strong_strand(name) / 1.15
      compressive_strength: "400"
      characteristic_strength: strong_strand(name)
      modulus: "195000"
      ultimate_strain: "0.015"
      elastic_limit: "0.9"
      proof_strain: "0.002"
    variants:
      long: {compressive_strength: "500"}
