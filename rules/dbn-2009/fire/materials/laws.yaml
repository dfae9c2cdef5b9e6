# EN 1992-1-2, section 3. `reduced` is the 500 °C isotherm method of its Annex B.1.
let:
  convection_standard: "25"
  emissivity: "0.7"
  conductivity: >-
    2 - 0.2451 * theta_100 + 0.0107 * theta_100 ** 2 if conductivity_limit == "upper"
    else 1.36 - 0.136 * theta_100 + 0.0057 * theta_100 ** 2
  theta_100: min(max(theta, 20), 1200) / 100
  specific_heat: >-
    dry_heat(theta) if water == 0 or theta <= 100 or theta >= 200
    else peak_heat(water) + (1000 - peak_heat(water)) * max(theta - 115, 0) / 85
  heat_capacity: own_density * hot_density(theta) * specific_heat

  concrete_strength: f_k * ((1 if theta < 500 else 0) if reduced else hot_concrete(theta, aggregate))
  concrete_peak_strain: 0.00175 if reduced else hot_concrete(theta, "eps_c1")
  concrete_plateau_strain: 0.0035 if reduced else concrete_peak_strain
  concrete_ultimate_strain: 0.0036 if reduced else hot_concrete(theta, "eps_cu1")
  concrete_curved: 0 if reduced else 1
  concrete_thermal_strain: >-
    0 if reduced else min(-1.8e-4 + 9e-6 * theta + 2.3e-11 * theta ** 3, 0.014) if aggregate == "siliceous"
    else min(-1.2e-4 + 6e-6 * theta + 1.4e-11 * theta ** 3, 0.012)

  # Strong bars take the row of wire and strand. Its 0.9·f_pk is 0.99 of the proof strength of the DSTU's classes.
  strong: f_k > 550 or tendon and steel_class == ""
  making: '"rolled" if steel_class in ("A240C", "A400C", "A500C") else "worked" if steel_class != "" or unlisted_steel else ""'
  k_y: 0.99 * hot_tendons(theta) if strong else hot_steel(theta, label(making, "y"))
  k_p: k_y * hot_steel(theta, label(making, "p")) / max(hot_steel(theta, label(making, "y")), 1e-9)
  k_small: min(hot_steel_small_strain(theta), k_y)
  steel_strength: f_k * k_y
  steel_elastic_limit: f_k * (min(k_small, k_p) if reduced else k_p)
  steel_compressive_strength: f_k * (k_small if reduced else k_y)
  steel_modulus: E_0 * hot_steel(theta, label(making, "E"))
  steel_yield_strain: "0.02"
  steel_plateau_strain: 0.15 if making == "rolled" else 0.05
  steel_ultimate_strain: steel_plateau_strain + 0.05
  steel_thermal_strain: >-
    0 if reduced else -2.416e-4 + 1.2e-5 * theta + 0.4e-8 * theta ** 2 if theta <= 750
    else max(0.011, -6.2e-3 + 2e-5 * theta)
