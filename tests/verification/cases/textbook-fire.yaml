test-high-strength-columns:
  source: furnace
  title: 13 columns K-3 to K-7, of B50 to B80
  printed:
    R, `book`, h: &hours [1.25, 1.59, 1.45, 2.1, 1.3, 1.36, 1.5, 2.3, 1.45, 2.3, 2.05, 2.32, 2.4]
    R, `strict`, h: *hours
    R, numerical, `snip-1984`, h: *hours
  why: >-
    The textbook's method **overrates** them, which is why it is refused from B50 on. The numerical method underrates
    them, and is itself refused for B80. The loads and pinned ends are assumed, as the book gives neither.
test-solid-slabs:
  source: furnace
  title: slabs of limestone concrete, with bars of 10 and 14 mm
  printed: {"Time to 500 °C, textbook, min": 98, "Time to 500 °C, numerical, min": 98}
  why: The slabs failed after 98 to 116 minutes with their bars at 500 °C; the shortest time is shown. Bar size and moisture are assumed.
hollow-core-slab:
  source: tyshchenko
  title: chapter 7, problem 1, hollow-core slab
  printed: {"x, mm": 7.7, "T_cr, °C": 569, "R, `book`, min": 96}
  why: The book rounds x, and prints R as 1.6 h.
hollow-core-slab-stated-density:
  source: tyshchenko
  title: chapter 7, problem 1, at its stated density
  printed: {"R, min": 96}
  why: The book states 2500 kg/m³, which includes the steel, but its thermal constants are those of 2330.
beam-static-part:
  source: tyshchenko
  title: chapter 7, problem 2, beam on the book's temperatures
  printed: {"x, mm": [114, 134, null, null], "a, mm": [93, 93, null, null], "M_u, kN·m": [455.27, 447.87, null, null]}
  misprinted: {"x, mm": [null, null, 99.89, 32.77], "a, mm": [null, null, 95.66, 101.5], "M_u, kN·m": [null, null, 281.27, 89.33]}
  why: The book mixes 928 and 982 mm² for two bars of 25 mm.
beam-closed-form-book:
  source: tyshchenko
  title: chapter 7, problem 2, beam
  printed: {"Lower bars, °C": [null, null, 360, null, 600, 750], "Upper bars, °C": [null, null, 273, null, 510, 670]}
  misprinted: {"R, min": 129}
  why: The book reads temperatures from charts, and ours are from its closed forms. Its own capacities fall to the load at 120.4 minutes, not at the 129 of its graph.
beam-closed-form-strict: {title: That beam by the strict form}
column-static-part:
  source: tyshchenko
  title: chapter 7, problem 3, column on the book's cores
  printed: {φ: [0.922, 0.919, 0.88, 0.858, null], "N_u, kN": [8257.58, 7791.19, 5162.6, 4387.62, null]}
  misprinted: {φ: [null, null, null, null, 0.425], "N_u, kN": [null, null, null, null, 1797.04]}
  why: At 4 hours the book's table gives φ = 0.822 for its slenderness of 19.4.
column-closed-form-book:
  source: tyshchenko
  title: chapter 7, problem 3, column
  misprinted:
    Corner bar, °C: [null, 513.62, 902, 1101, 1185]
    Side of the core, mm: [null, 495, 437, 408, 371]
    N_u, kN: [null, 7791.19, 5162.6, 4387.62, 1797.04]
    R, min: 108
  why: The book's gas temperatures are too high, and its chart readings are loose. **Corrected, the column lasts longer than printed**, and past R 120.
column-closed-form-strict: {title: That column by the strict form}
standard-fire-curve:
  source: tyshchenko
  title: chapter 7, problem 3, gas temperature
  misprinted: {"Gas, °C": [null, null, 1559, null, 1663, 1724, 1767]}
  why: The book puts seconds into a formula that takes minutes.
diffusivity-granite:
  source: tyshchenko
  title: chapter 7, thermal constants
  printed: {"a_red, mm²/s": 0.3764}
  misprinted: {"K, √s": 37.64}
  why: The book's Table 9 gives K = 37.56. The other cases take its 37.64 as an input.
plate-theta:
  source: tyshchenko
  title: appendices 14 and 15, heating of a plate
  printed: {θ: [0.78, 0.573, 0.453, 0.4, 0.488, 0.488, 0.49, 0.496, 0.9996, 0.9832, 0.7723, 0.4745, 0.2897, null]}
  why: Eight figures are the book's readings of a chart, and ours are from the series. The five from its table agree to four digits.
steel-table-lookup: {source: tyshchenko, title: "appendix 8, hot A-III", printed: {γ_s: [null, null, 0.745, 0.25, null, null, null, null]}, why: The book rounds 0.252.}
derived-slab-field: {title: Temperatures in a slab}
derived-insulation: {title: Insulation with an adiabatic back}
derived-hollow-core-axis-in-web: {title: Hollow-core slab with its axis in the webs}
derived-corroded-slab: {title: Corroded slab}
derived-two-way-slab: {title: Slab on its contour}
derived-fixed-end-beam: {title: Beam with fixed ends}
derived-collapse-load-unequal-ends: {title: Collapse with unequal end moments}
derived-tie: {title: Tie}
portal-frame-thermal-moments: {title: Thermal moments in a portal}
derived-equivalent-time: {title: "Equivalent time, by Annex F of EN 1991-1-2"}
