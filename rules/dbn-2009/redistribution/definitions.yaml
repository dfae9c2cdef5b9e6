# A stated share is judged by EN 1992-1-1 5.5, and limit equilibrium by 5.6.2. The DSTU's own clauses were not found.
let:
  plastic_analysis: given(collapse_factor)
  stated_hinge: given(largest_shed) and not plastic_analysis and at_hinge
  delta_M: 1 - moment_shed
  above_C50: f_ck_cube > 60 if given(f_ck_cube) else f_ck > concrete("C50/60", "f_ck_prism")
  xi_u: x_block / d
  # The DSTU has no classes of ductility. Hot-rolled bars are taken as class B, and cold-worked wire as class A.
  class_B_steel:
    is: smallest(1 if steel_class in ("A240C", "A400C", "A500C") or not tension_bar else 0) > 0
    evidence: recalled

provisos:
  ductility_class_known:
    that: smallest(1 if steel_class in ("A240C", "A400C", "A500C", "B500") or not tension_bar else 0) > 0
    otherwise:
      uk: Клас пластичності відомий лише для арматури A240C, A400C, A500C і B500.
      ru: Класс пластичности известен только для арматуры A240C, A400C, A500C и B500.
      en: The class of ductility is known only for A240C, A400C, A500C and B500 steel.
