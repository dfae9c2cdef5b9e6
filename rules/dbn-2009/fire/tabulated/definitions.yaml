# EN 1992-1-2, section 5. A class with no row of its own takes the next higher one.
let:
  t_row: {is: "30", unit: min}
  listed_as: >-
    kind if kind in ("column", "wall", "slab") else "continuous" if continuous_beam else "simple"

  # The load level: the fire row over the cold design capacity.
  e_tab_y: {is: "0", unit: mm}
  e_tab_z: {is: "0", unit: mm}
  mu_bent: >-
    column_utilisation(N, My + N * e_tab_y, Mz + N * e_tab_z, (l_0_cold_y / pi) ** 2 if buckles_y else 0,
    (l_0_cold_z / pi) ** 2 if buckles_z else 0, 0)
  mu_fi: >-
    section_utilisation(N, My, Mz) if kind not in ("column", "wall") else
    max(max(mu_bent(e_tab_y=e_fire_y), mu_bent(e_tab_y=-e_fire_y)) if buckles_y else 0,
    max(mu_bent(e_tab_z=e_fire_z), mu_bent(e_tab_z=-e_fire_z)) if buckles_z else 0)

  # Axis distances, 5.2. Prestressing bars need 10 mm more, and wire and strand 15.
  a_net: {is: a_fi - (0 if not is_tendon and f_yk_fi <= 550 else 10 if f_yk_fi < 1000 else 15), unit: mm}
  main_bar: z_bar < 0 or kind not in ("beam", "slab")
  a_least: {is: smallest(a_net if main_bar else 1e6), unit: mm}
  a_mean: {is: total(A_bar * f_yk_fi * a_net if main_bar else 0) / total(A_bar * f_yk_fi if main_bar else 0), unit: mm}
  a_tab: {is: 'a_least if kind in ("column", "wall") else a_mean', unit: mm}
  b_tab: {is: 'b_fi if kind == "beam" else b_least', unit: mm}
  every_side: heated_bottom and heated_top and heated_left and heated_right

  # A cell is a list of pairs, between which one may interpolate.
  column_method: '"A"'
  heated_sides: (1 if heated_bottom else 0) + (1 if heated_top else 0) + (1 if heated_left else 0) + (1 if heated_right else 0)
  omega_fi: total(A_bar * f_yd_bar) / (A_c * f_cd)
  n_fi: -N / (0.7 * A_c * f_cd * (1 + omega_fi))
  omega_row: 1 if omega_fi >= 1 else 0.5 if omega_fi >= 0.5 else 0.1
  omega_above: 1 if omega_fi > 0.5 else 0.5 if omega_fi > 0.1 else 0.1
  entry: '"b/1"'
  listed: >-
    simple_beams(t_row, entry) if listed_as == "simple" else continuous_beams(t_row, entry) if listed_as == "continuous"
    else bearing_walls(label(0.35 if mu_fi <= 0.35 else 0.7, heated_sides, t_row), entry) if listed_as == "wall"
    else columns_b(label(omega_row,
    0.15 if n_fi <= 0.15 else 0.3 if n_fi <= 0.3 else 0.5 if n_fi <= 0.5 else 0.7, t_row), entry) if column_method == "B"
    else columns_a(label("one", t_row), entry) if heated_sides == 1
    else columns_a(label(0.2 if mu_fi <= 0.2 else 0.5 if mu_fi <= 0.5 else 0.7, t_row), entry)
  n_pair: "1"
  b_pair: {is: 'listed(entry=label("b", n_pair))', unit: mm}
  a_pair: {is: 'listed(entry=label("a", n_pair))', unit: mm}
  bars_pair: listed(entry=label("bars", n_pair))
  pair_offered: known(b_pair) and (not known(bars_pair) or bar_count >= bars_pair)
  pair_fits: pair_offered and b_tab >= b_pair
  n_fit: 4 if pair_fits(n_pair=4) else 3 if pair_fits(n_pair=3) else 2 if pair_fits(n_pair=2) else 1
  b_below: {is: b_pair(n_pair=n_fit), unit: mm}
  a_below: {is: a_pair(n_pair=n_fit), unit: mm}
  a_of_pairs:
    is: >-
      a_below + (a_pair(n_pair=n_fit + 1) - a_below) * (b_tab - b_below) / (b_pair(n_pair=n_fit + 1) - b_below)
      if pair_offered(n_pair=n_fit + 1) else a_below
    unit: mm

  # Beams and ties, 5.5 and 5.6.
  little_redistribution: given(redistribution) and redistribution <= 0.15
  continuous_beam: >-
    kind == "beam" and redistributes and little_redistribution and not heated_top
    and (t_row < 90 or given(l_top) and l_top >= 0.3 * length)
  one_layer: largest(z_fi if main_bar else 0) - smallest(z_fi if main_bar else 1e6) < dia_max
  a_corner_side: {is: smallest(b_fi / 2 - abs(y_bar) - a_fi + a_net if main_bar else 1e6), unit: mm}
  beam_details: >-
    h_fi >= b_pair and a_least >= a_mean / 2 and a_least >= a_of_pairs(t_row=30)
    and (not one_layer or b_tab > b_pair(n_pair=2 if continuous_beam else 3) or a_corner_side >= a_of_pairs + 10)
    and (not heated_top or b_fi * h_fi >= 2 * b_pair ** 2)

  # Slabs, 5.7. A flat slab's own distances need details that the model lacks from REI 90 on.
  slab_column: >-
    "one_way" if flat_slab or not (from_plate and given(span_ratio)) or span_ratio > 2 or not (known(A_crossing) and A_crossing > 0)
    else "two_way/1.5" if span_ratio <= 1.5 else "two_way/2"
  a_of_slab:
    is: 'flat_slabs(t_row, "a") if flat_slab and little_redistribution and t_row < 90 else slabs(t_row, slab_column)'
    unit: mm
  slab_thick: h_fi >= flat_slabs(t_row, "h") if flat_slab else h_fi + t_screed >= slabs(t_row, "h")

  a_needed: {is: 'a_of_slab if kind == "slab" else a_of_pairs', unit: mm}
  row_met: >-
    slab_thick and a_tab >= a_needed and a_least >= max(a_mean / 2, 10) if kind == "slab" else
    pair_fits and a_tab >= a_needed and (beam_details if kind in ("beam", "tie")
    else kind == "wall" or t_row <= 90 or A_s < 0.02 * A_c or bar_count >= 8)
  t_met:
    is: >-
      0 if not row_met else 30 if not row_met(t_row=60) else 60 if not row_met(t_row=90)
      else 90 if not row_met(t_row=120) else 120 if not row_met(t_row=180) else 180 if not row_met(t_row=240) else 240
    unit: min
  a_listed: {is: a_needed(t_row=t_met), unit: mm}
  t_listed: {is: 0 if t_met == 0 else t_met if a_tab >= a_listed else 0, unit: min}

  # Columns, 5.3, with α_cc = 1.
  l_fi: {is: "max(l_fi_y, l_fi_z)", unit: mm}
  e_share: max(abs(My) / h, abs(Mz) / b) / -N
  method_a_holds: e_share <= 0.15 and A_s < 0.04 * A_c
  method_b_holds: >-
    e_share <= 0.25 and max(abs(My), abs(Mz)) <= -100 * N and max(l_fi_y / i_y, l_fi_z / i_z) <= 30
    and 0.1 <= omega_fi <= 1 and n_fi <= 0.7
  b_prime: {is: 'b_fi if shape == "circle" else 2 * b_fi * h_fi / (b_fi + h_fi)', unit: mm}
  alpha_cc: "1"
  R_eta: 83 * (1 - mu_fi * (1 + omega_fi) / (0.85 / alpha_cc + omega_fi))
  R_a: 1.6 * (a_tab - 30)
  R_l: 9.6 * (5 - max(l_fi, 2000) / 1000)
  R_b_prime: 0.09 * b_prime
  R_n: 12 if bar_count > 4 else 0
  t_formula: {is: "120 * (max(R_eta + R_a + R_l + R_b_prime + R_n, 0) / 120) ** 1.8", unit: min}
  formula_holds: >-
    method_a_holds and 25 <= a_tab <= 80 and 200 <= b_prime <= 450 and max(b_fi, h_fi) <= 1.5 * b_least and l_fi <= 6000
  # More steel asks for more in some cells and for less in others, so the rows on both sides must be met.
  t_method_b: {is: 'min(t_listed(column_method="B"), t_listed(column_method="B", omega_row=omega_above))', unit: min}
  t_column:
    is: >-
      min(max(t_listed if method_a_holds and l_fi <= 3000 else 0, t_formula if formula_holds else 0,
      t_method_b if method_b_holds else 0), 240)
    unit: min

  t_tables:
    is: t_column if kind == "column" else t_listed
    unit: min
    needs:
      - that: member_in_range and fire_curve == "standard"
        otherwise:
          uk: Таблиці призначено для стандартної пожежі.
          ru: Таблицы предназначены для стандартного пожара.
          en: The tables are for the standard fire.
      - that: >-
          shape in ("rectangle", "circle") and N < 0 and braced and bar_count >= 4 if kind == "column"
          else shape == "rectangle" and N < 0 and held_sideways and heated_sides <= 2 and length <= 40 * b_least if kind == "wall"
          else shape == "rectangle" if kind == "tie"
          else support != "cantilever" and not fire_buckles and Mz == 0 and largest(1 if z_bar < 0 else 0) > 0
          and (redistributes or My >= 0 or mu_fi <= 0.01)
          and (shape == "rectangle" and heated_sides == 1 and heated_bottom if kind == "slab"
          else shape in ("rectangle", "tee") and not heated_top or shape == "rectangle" and My >= 0)
        otherwise:
          uk: Таблиці охоплюють суцільні плити, прямокутні й таврові балки, розтягнуті елементи, стіни та колони в’язевих каркасів, але не консолі.
          ru: Таблицы охватывают сплошные плиты, прямоугольные и тавровые балки, растянутые элементы, стены и колонны связевых каркасов, но не консоли.
          en: The tables cover solid slabs, rectangular and tee beams, ties, walls and columns of braced frames, and no cantilevers.
      - that: lost_cover == 0 or kind not in ("column", "wall")
        otherwise:
          uk: Рівень навантаження колони чи стіни, що втратила частину бетону, не визначено.
          ru: Уровень нагрузки колонны или стены, утратившей часть бетона, не определён.
          en: The load level of a column or a wall that has lost concrete is not known.
      - that: mu_fi <= 0.7
        otherwise:
          uk: Навантаження в пожежі перевищує 0,7 несучої здатності, для якої складено таблиці.
          ru: Нагрузка при пожаре превышает 0,7 несущей способности, для которой составлены таблицы.
          en: The load in fire is above the 0.7 of the capacity that the tables assume.
  R_tables: {is: worst_case(t_tables), unit: min}
