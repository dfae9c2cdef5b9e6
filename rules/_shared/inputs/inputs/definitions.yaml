# Input that is plainly incomplete or contradicts itself. These are normcheck's own, and only withhold a pass.
let:
  long_span:
    is: kind != "beam" or length > 0
    default: "true"
    assumption:
      uk: Довжину не задано (length); балку прийнято не коротшою за три висоти.
      ru: Длина не задана (length); балка принята не короче трёх высот.
      en: No length is given; the beam is taken to be at least three depths long.
  lengths_known: given(length) and given(l_0_y) and given(l_0_z)
  # A cantilever may be held in one plane, but not in the one in which it mainly bends.
  stated_braced: given(braced) and braced
  may_be_held_y: My_member < 0.1 * Mz_member or stated_braced and My_member <= Mz_member
  may_be_held_z: Mz_member < 0.1 * My_member or stated_braced and Mz_member <= My_member
  cantilever_doubled: l_0_y >= 2 * length and (l_0_z >= 2 * length or may_be_held_z) or l_0_z >= 2 * length and may_be_held_y
  span_moment_given:
    is: "true"
    needs:
      - that: not (given(support) and support in ("continuous", "fixed") and given(lacks_span_moment) and lacks_span_moment)
        otherwise:
          uk: Поперечна сила змінює знак, а задано лише опорні моменти; додайте рядок посередині прольоту.
          ru: Поперечная сила меняет знак, а заданы только опорные моменты; добавьте строку в середине пролёта.
          en: The shear changes sign, and only the support moments are given; add a row at midspan.

provisos:
  links_described:
    that: has_links or without_links
    otherwise:
      uk: "Поперечну арматуру не описано; задайте links або, якщо її немає, without_links: true."
      ru: "Поперечная арматура не описана; задайте links или, если её нет, without_links: true."
      en: "The links are not described; give links or, if there are none, without_links: true."
  moments_given:
    that: not lacks_moment and (has_moment or has_axial_force) and long_span
    otherwise:
      uk: У рядках uls немає згинального моменту (My до Qz, Mz до Qy).
      ru: В строках uls нет изгибающего момента (My к Qz, Mz к Qy).
      en: The uls rows lack their bending moment (My with Qz, Mz with Qy).
  support_moment_given:
    that: >-
      kind not in ("beam", "slab") or span_moment_given and (My <= 0 or has_hogging or not given(support)
      or support == "simple" or support == "continuous" and has_end_moment)
    otherwise:
      uk: Для консолі, защемленої або нерозрізної балки не задано опорного моменту; момент, що розтягує верх, має My < 0.
      ru: Для консоли, защемлённой или неразрезной балки не задан опорный момент; момент, растягивающий верх, имеет My < 0.
      en: A cantilever, fixed or continuous beam has no support moment; a moment that stretches the top has My < 0.
  lengths_given:
    that: not compressed or lengths_known
    otherwise:
      uk: Для стиснутого елемента слід урахувати випадковий ексцентриситет і прогин; задайте length, effective_length.y та effective_length.z.
      ru: Для сжатого элемента следует учесть случайный эксцентриситет и прогиб; задайте length, effective_length.y и effective_length.z.
      en: A compressed member must allow for accidental eccentricity and deflection; give length, effective_length.y and effective_length.z.
  cantilever_length_doubled:
    that: not compressed or not given(support) or support != "cantilever" or cantilever_doubled
    otherwise:
      uk: >-
        Розрахункова довжина консолі (effective_length) менша за дві її довжини; виправте її або support.
        Якщо в площині менших моментів елемент закріплено, задайте braced: true.
      ru: >-
        Расчётная длина консоли (effective_length) меньше двух её длин; исправьте её или support.
        Если в плоскости меньших моментов элемент закреплён, задайте braced: true.
      en: >-
        The cantilever's effective_length is less than twice its length; correct it or the support.
        If the member is held in the plane of its lesser moments, give braced: true.
  service_forces_given:
    that: any(N != 0 or My != 0 or Mz != 0)
    otherwise:
      uk: У рядках sls немає ні згинального моменту, ні поздовжньої сили.
      ru: В строках sls нет ни изгибающего момента, ни продольной силы.
      en: The sls rows have neither a bending moment nor an axial force.
  service_hogging_given:
    that: kind not in ("beam", "slab") or has_zones or not given(N_c_max) or not has_hogging or any(My < 0)
    otherwise:
      uk: Рядки uls розтягують верхню грань, а рядка sls з My < 0 немає.
      ru: Строки uls растягивают верхнюю грань, а строки sls с My < 0 нет.
      en: The uls rows stretch the top face, and no sls row has My < 0.
