# The DSTU's clauses on prestress were not found; these follow EN 1992-1-1 5.10.
let:
  pretensioned: prestress_method == "pretensioned"
  tendon_class: steel_class not in ("", "A240C", "A400C", "A500C", "B500")
  f_pk: {is: 'min(prestressing_steel(steel_class, "f_pk"), 1.101 * f_yk_bar) if tendon_class else f_yk_bar', unit: MPa}
  Delta_T:
    is: Delta_t
    unit: degC
    default: 0 if given(curing) and curing == "natural" else 65
    assumption:
      uk: Перепад температур не задано (prestressing.temperature_difference); прийнято 65 °C, а за природного тверднення нуль.
      ru: Перепад температур не задан (prestressing.temperature_difference); принято 65 °C, а при естественном твердении ноль.
      en: No temperature difference is given (prestressing.temperature_difference); 65 °C is taken, or none with natural curing.
  # Immediate losses. Elastic shortening is no loss here: `prestress` is the stress with the concrete unstressed.
  Delta_sigma_i:
    is: >-
      (0 if given(tensioning) and tensioning == "electrothermal" else slip / l_bed * E_s_bar)
      + (0.5e-5 * Delta_T * E_s_bar + (form_loss if given(form_loss) else 0) if pretensioned else 0)
      + (friction_loss if given(friction_loss) or not pretensioned else 0)
    unit: MPa
  sigma_pm0: {is: sigma_con - Delta_sigma_i, unit: MPa}
  P_m0: {is: total(sigma_pm0 * A_bar if is_tendon else 0), unit: kN}
