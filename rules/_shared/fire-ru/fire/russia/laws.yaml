# Heating and strains of the Soviet school, which SP 468 and the textbook share.
let:
  own_aggregate: '"siliceous" if mortar else aggregate'
  conductivity: book_concrete(own_aggregate, "A") + book_concrete(own_aggregate, "B") * theta
  # The water's latent heat, 2.26 MJ/kg, is spread from 100 to 120 °C.
  water_heat: 2.26e6 * water / 100 / 20 if 100 < theta < 120 else 0
  heat_capacity: >-
    100 * own_density / (100 + water)
    * (book_concrete(own_aggregate, "C") + book_concrete(own_aggregate, "D") * theta + water_heat)

  # The cold two-linear law, stretched as its ultimate strain is. The reduced section keeps the cold one.
  concrete_plateau_strain: 0.0035 if reduced else eps_b2_hot(theta)
  concrete_peak_strain: {is: concrete_plateau_strain * 0.0015 / 0.0035, evidence: recalled}
  concrete_ultimate_strain: 1.1 * concrete_plateau_strain
  concrete_thermal_strain: 0 if reduced else 1e-6 * alpha_bt(theta, aggregate) * (theta - 20)
  concrete_curved: "0"
  concrete_strength: >-
    f_k * ((1 if theta < book_concrete(aggregate, "lower") else 0) if reduced
    else gamma_bt(theta, aggregate) if theta <= 800 else 0)

  steel_strength: f_k * steel_factor
  steel_elastic_limit: steel_strength
  steel_compressive_strength: steel_factor * compressive_limit
  steel_thermal_strain: 0 if reduced else 1e-6 * alpha_st(theta) * (theta - 20)
  # No ultimate strain of hot steel was found. These are the Eurocode's for the least ductile bars.
  steel_yield_strain: "0.02"
  steel_plateau_strain: {is: "0.05", evidence: recalled}
  steel_ultimate_strain: "0.1"
