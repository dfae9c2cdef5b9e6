let:
  E_ck:
    is: E_ser if own_modulus or concrete_class == "" else min(1000 * concrete(concrete_class, "E_ck"), E_ser)
    unit: MPa
  # With no coefficient the deflection is a lower bound, good only for a failure.
  phi_inf:
    is: creep
    default: "0"
    assumption:
      uk: Коефіцієнт повзучості не задано (creep); прогин обчислено без повзучості, насправді він більший.
      ru: Коэффициент ползучести не задан (creep); прогиб вычислен без ползучести, в действительности он больше.
      en: No creep coefficient is given (creep); the deflection leaves creep out and is in truth larger.
  E_eff: {is: E_ck / (1 + phi_inf), unit: MPa}

  # Curvature at a station. Cracks over the supports of a span would lessen its deflection, so they are not counted.
  station_cracked: (face == "top") == (support == "cantilever") and opened
  E_kappa: {is: E_ck, unit: MPa}
  kappa_el: {is: M_red(E_ser=E_kappa) / (E_kappa * I_red(E_kappa)), unit: 1/km}
  sigma_c_el: {is: "cracked_concrete_stress(N_k, My_k, Mz_k, E_kappa)", unit: MPa}
  # Far past the strength the law may have no answer; the linear one is then a lower bound.
  kappa_cr:
    is: >-
      law_curvature(N_k, My_k, Mz_k, f_ck_ser, E_kappa) if f_ck_ser < sigma_c_el <= 1.5 * f_ck_ser and steel_elastic
      else cracked_curvature(N_k, My_k, Mz_k, E_kappa)
    unit: 1/km
  kappa_k_load: {is: "max(kappa_cr, kappa_el) if station_cracked else kappa_el", unit: 1/km}
  kappa_long: {is: "kappa_k_load(whole_row=false, E_kappa=E_eff)", unit: 1/km}
  kappa_total: {is: "kappa_long + kappa_k_load - kappa_k_load(whole_row=false)", unit: 1/km}
  kappa_basic: {is: kappa_total if basic_is_whole else kappa_long, unit: 1/km}

  f_total:
    is: deflection_from(kappa_total)
    unit: mm
    assumption: &curvature
      uk: Повзучість враховано модулем E/(1 + φ). Розтягнутий бетон між тріщинами, усадку та деформації зсуву не враховано.
      ru: Ползучесть учтена модулем E/(1 + φ). Растянутый бетон между трещинами, усадка и деформации сдвига не учтены.
      en: Creep enters as the modulus E/(1 + φ). Tension between cracks, shrinkage and shear strain are not counted.
  f_basic: {is: deflection_from(kappa_basic), unit: mm, assumption: *curvature}
  f_seen: {is: "max(f_basic - min(precamber, length / 250), 0)", unit: mm}
  # DSTU B V.1.2-3 takes a cantilever as half a span.
  l_span: {is: 2 * length if support == "cantilever" else length, unit: mm}
  bends_down: shape != "slab" and peak_row

  # The analysis of a plate with a plan reads these five. The share is of the stiffness, in a linear analysis.
  plate_modulus: {is: E_ck, unit: MPa}
  plate_uncracked_share: 0.85  # normcheck's own allowance for inelastic strain, not a clause
  plate_creep: phi_inf
  plate_lasting_only: not basic_is_whole
  plate_sag_limit: {is: "min(l_plate_seen / 250, plate_in_view)", unit: mm}
  plate_in_view:
    is: >-
      l_plate_seen / 120 if l_plate_seen <= 1000
      else (sag_in_view(l_plate_seen) if l_plate_seen < 36000 else l_plate_seen / 300) if l_plate_seen > 6000 and plate_high_room
      else sag_in_view(l_plate_seen) if l_plate_seen <= 6000
      else sag_in_low_rooms(l_plate_seen) if l_plate_seen < 24000 else l_plate_seen / 300
    unit: mm

provisos:
  # 8 is the most that a model may state. `holds` is the rule's own.
  creep_settled:
    that: given(creep) or holds(phi_inf=8)
    otherwise: &no_creep
      uk: Тривалий прогин залежить від коефіцієнта повзучості; задайте creep для проєкту або елемента.
      ru: Длительный прогиб зависит от коэффициента ползучести; задайте creep для проекта или элемента.
      en: The long-term deflection depends on the creep coefficient; give creep for the project or the member.
  # Creep may add to a camber, so without it even a failure is in doubt.
  creep_given_if_prestressed: {that: P == 0 or given(creep), otherwise: *no_creep}
  curvature_in_range:
    that: not station_cracked or steel_elastic and sigma_c_el <= 1.5 * f_ck_ser
    otherwise:
      uk: Експлуатаційне навантаження близьке до руйнівного, і обчислена кривизна занижена.
      ru: Эксплуатационная нагрузка близка к разрушающей, и вычисленная кривизна занижена.
      en: The service load is near the section's capacity, and the curvature is understated.
  # The stress is infinite where there is no equilibrium.
  cracked_section_holds:
    that: not station_cracked or sigma_c_el < 1e6
    otherwise:
      uk: Переріз із тріщиною не сприймає експлуатаційного навантаження, тому прогин не визначено.
      ru: Сечение с трещиной не воспринимает эксплуатационную нагрузку, поэтому прогиб не определён.
      en: The cracked section does not carry the service load, so it has no deflection.
  plate_creep_given: {that: given(creep), otherwise: *no_creep}
