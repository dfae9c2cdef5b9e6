# R by calculation. Each pack supplies fire_load_level, e_fire_y, e_fire_z, hinge_top_steel, t_reduced_most,
# R_sufficient and analytical_decides.
let:
  fire_buckles: kind in ("column", "wall") or N_c_fire >= 0.05 * f_cd * A_c
  held_sideways: >-
    (not given(support) or support != "cantilever") and (braced if given(braced) else kind != "column")
  l_held:
    is: length
    unit: mm
    assumption: &held
      uk: Розрахункову довжину не задано; для стіни, балки чи колони в’язевого каркаса прийнято повну довжину елемента.
      ru: Расчётная длина не задана; для стены, балки или колонны связевого каркаса принята полная длина элемента.
      en: No effective length is given; a wall, a beam or a column of a braced frame takes its whole length.
  l_instead: {is: l_0_fire if given(l_0_fire) else l_held, unit: mm}
  has_l_instead: given(l_0_fire) or held_sideways
  # A wall buckles across its thickness, whichever way it is drawn.
  buckles_y: kind != "wall" or from_plate or b >= h
  buckles_z: kind != "wall" or not buckles_y
  l_0_cold_y: {is: l_0_y if given(l_0_y) else l_instead if has_l_instead else l_0_y if buckles_y else l_0_z, unit: mm}
  l_0_cold_z: {is: l_0_z if given(l_0_z) else l_instead if has_l_instead else l_0_z if buckles_z else l_0_y, unit: mm}
  l_fi_y: {is: 0 if not fire_buckles else l_0_fire if given(l_0_fire) else l_0_cold_y, unit: mm}
  l_fi_z: {is: 0 if not fire_buckles else l_0_fire if given(l_0_fire) else l_0_cold_z, unit: mm}
  # The load level rests on the cold lengths and the time on those in fire, so neither may be too short.
  l_lesser_y: {is: "min(l_fi_y, l_0_cold_y)", unit: mm}
  l_lesser_z: {is: "min(l_fi_z, l_0_cold_z)", unit: mm}
  l_wall: {is: l_lesser_y if buckles_y else l_lesser_z, unit: mm}
  doubled_in_fire: >-
    l_wall >= 2 * length if kind == "wall" else cantilever_doubled(l_0_y=l_lesser_y, l_0_z=l_lesser_z)
  # A cold length over the member's own means sway in that plane, whatever `braced` says.
  sway_kept_in_fire: >-
    (not given(l_0_fire) or (not buckles_y or l_0_cold_y <= length or l_0_fire >= l_0_cold_y)
    and (not buckles_z or l_0_cold_z <= length or l_0_fire >= l_0_cold_z))
    and (not given(braced) or braced or (l_wall if kind == "wall" else max(l_lesser_y, l_lesser_z)) >= length)
  b_least: {is: "min(b_fi, h_fi)", unit: mm}

  reduced_section: given(fire_method) and fire_method == "reduced_section"
  other_curve:
    is: "true"
    assumption:
      uk: Час визначено за заданою кривою пожежі (fire.curve); класи норм стосуються стандартної.
      ru: Время определено по заданной кривой пожара (fire.curve); классы норм относятся к стандартной.
      en: Times are for the stated fire curve (fire.curve); the classes of the codes refer to the standard one.
  # Each of these is true, or else unknown with its reason.
  concrete_in_range:
    is: fire_curve == "standard" or other_curve
    needs:
      - that: f_ck_fi <= 50 and (not given(f_ck_cube) or f_ck_cube <= 60)
        otherwise:
          uk: "Бетон вищий за C50/60 (B60): він швидше втрачає міцність і може крихко руйнуватися, а цього методи не враховують."
          ru: "Бетон выше C50/60 (B60): он быстрее теряет прочность и может хрупко разрушаться, а этого методы не учитывают."
          en: "The concrete is above C50/60 (B60): it weakens faster and may spall, which the methods do not cover."
      - that: moisture <= 3
        otherwise:
          uk: За вологості понад 3 % можливе вибухове руйнування бетону, яке не моделюється.
          ru: При влажности более 3 % возможно взрывное разрушение бетона, которое не моделируется.
          en: Above 3 % of moisture explosive spalling is possible, and it is not modelled.
      - that: 2000 <= density <= 2600
        otherwise:
          uk: Властивості задано для важкого бетону густиною від 2000 до 2600 кг/м³.
          ru: Свойства заданы для тяжёлого бетона плотностью от 2000 до 2600 кг/м³.
          en: The properties are those of normal-weight concrete, from 2000 to 2600 kg/m³.
  member_in_range:
    is: concrete_in_range
    needs:
      - that: not has_profile
        otherwise:
          uk: Жорстку арматуру в розрахунку на вогнестійкість не враховано.
          ru: Жёсткая арматура в расчёте на огнестойкость не учитывается.
          en: The fire methods do not cover an encased steel profile.
      - that: load_basis != "capacity" or not (has_meshes or has_spiral or added_storeys > 0 and kind in ("column", "wall"))
        otherwise:
          uk: З надбудовою чи непрямою арматурою навантаження може перевищувати частку несучої здатності перерізу; задайте зусилля.
          ru: При надстройке или косвенной арматуре нагрузка может превышать долю несущей способности сечения; задайте усилия.
          en: With added storeys or confining steel the load may exceed the usual share of the section's capacity; give the forces.
      - that: >-
          not given(condition_category) or condition_category in ("I", "II")
          or condition_category == "III" and (corrosion > 0 or lost_cover > 0)
        otherwise:
          uk: Для категорії стану III потрібні виміряні втрати (survey.corrosion, survey.lost_cover); елемент категорії IV розрахунком не оцінюють.
          ru: Для категории состояния III нужны измеренные потери (survey.corrosion, survey.lost_cover); элемент категории IV расчётом не оценивают.
          en: Condition category III needs measured losses (survey.corrosion, survey.lost_cover); a member of category IV is not rated by calculation.
      - that: not given(support) or support != "cantilever" or not fire_buckles or doubled_in_fire
        otherwise:
          uk: >-
            Розрахункова довжина консолі (effective_length, fire.effective_length) менша за дві її довжини; виправте її або support.
            Якщо в площині менших моментів елемент закріплено, задайте braced: true.
          ru: >-
            Расчётная длина консоли (effective_length, fire.effective_length) меньше двух её длин; исправьте её или support.
            Если в плоскости меньших моментов элемент закреплён, задайте braced: true.
          en: >-
            The cantilever's effective length (effective_length, fire.effective_length) is less than twice its length; correct it or the support.
            If the member is held in the plane of its lesser moments, give braced: true.
      - that: not (given(l_0_fire) or given(braced)) or not given(length) or not fire_buckles or sway_kept_in_fire
        otherwise:
          uk: "Елемент не закріплено від зміщення (braced: false або effective_length понад length), тому розрахункова довжина в пожежі не може бути меншою за його довжину чи за effective_length."
          ru: "Элемент не закреплён от смещения (braced: false или effective_length больше length), поэтому расчётная длина при пожаре не может быть меньше его длины или effective_length."
          en: "The member sways (braced: false, or effective_length over length), so its effective length in fire cannot be less than its length or its effective_length."
      - that: shape != "hollow_core" or not given(end_cages) or end_cages
        otherwise:
          uk: Багатопустотні плити без приопорних каркасів у випробуваннях руйнувалися від поперечної сили за 35 хв; розрахунок на згин цього не виявляє.
          ru: Многопустотные плиты без приопорных каркасов в испытаниях разрушались от поперечной силы за 35 мин; расчёт на изгиб этого не выявляет.
          en: Hollow-core units without end cages failed in shear within 35 minutes in tests; a calculation of bending does not show that.

  t_followed: {is: "min(fire_end, t_reduced_most) if reduced_section else fire_end", unit: min}
  top_steel_short: redistributes and not has_zones and given(l_top) and given(length) and l_top < length / 4
  R_heated:
    is: >-
      heated_resistance(l_fi_y, l_fi_z, e_fire_y if fire_buckles else 0, e_fire_z if fire_buckles else 0,
      1 if top_steel_short else hinge_top_steel, reduced_section)
    unit: min
  R_numerical:
    is: t_followed if reduced_section and R_heated > t_followed else R_heated
    unit: min
    needs:
      - that: member_in_range
        otherwise: &out_of_range
          uk: Елемент поза межами методу.
          ru: Элемент вне границ метода.
          en: The member is outside the method's range.
      # The slenderness is normcheck's own limit: the method has no thermal bowing and no loss of stiffness.
      - that: not reduced_section or fire_curve == "standard" and max(l_fi_y / h_fi, l_fi_z / b_fi) <= 15
        otherwise:
          uk: Метод зменшеного перерізу призначено для стандартної пожежі та розрахункової довжини до 15 розмірів перерізу; оберіть numerical.
          ru: Метод приведённого сечения предназначен для стандартного пожара и расчётной длины до 15 размеров сечения; выберите numerical.
          en: The reduced section is for the standard fire and an effective length up to 15 times the section's size; choose numerical.
  numerical_ends: known(R_numerical) and R_numerical < t_followed

  # What all the methods together show, and what they rule out.
  R_enough: {is: R_sufficient if known(R_sufficient) else 0, unit: min}
  R_ceiling: {is: R_book if analytical_decides and book_is_final and known(R_book) and R_book < 360 else 1440, unit: min}
  R_shown:
    is: >-
      max(R_enough, min(R_numerical, R_ceiling)) if known(R_numerical) or R_enough == 0 else R_enough
    unit: min
  R_at_most: {is: "min(R_ceiling, max(R_enough, R_numerical)) if numerical_ends else R_ceiling", unit: min}
  R_computed: {is: R_strict if analytical_decides and known(R_strict) else R_numerical, unit: min}
  numerical_passes: known(R_numerical) and R_req <= R_numerical
