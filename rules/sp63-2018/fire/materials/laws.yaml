# SP 468, sections 5 and 6. Steel in compression starts from its design strength.
let:
  convection_standard: {is: "29", evidence: recalled}
  emissivity: {is: "0.56", evidence: recalled}
  steel_kind: >-
    "mild" if steel_class in ("A240", "A400", "A500") else "strong" if steel_class in ("A600", "A800", "A1000")
    else "wire" if steel_class != "" or unlisted_steel else ""
  steel_factor: gamma_st(theta, steel_kind) if theta <= 800 else 0
  compressive_limit: f_cd
  steel_modulus: E_0 * beta_s(theta, steel_kind)
