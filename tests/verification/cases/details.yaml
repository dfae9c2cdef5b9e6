prestress-first-losses:
  source: krakovsky
  title: III.Б.1.1, losses of prestress
  printed: {"First losses, MPa": 183.7, "P_1, kN": 2111, "Shrinkage loss, MPa": 48.8}
dbn-cover-xc1-beam: {source: calculators, direct: true, title: cover of a bar in XC1}
dbn-cover-xd3-strand: {source: calculators, direct: true, title: cover of a strand in XD3}
dbn-footing-bar-anchorage:
  source: calculators
  title: anchorage in a footing
  printed: {"R, kN": 122.5, "f_bd, MPa": 3.0, "F_s, kN": 15.07, "l_bd, mm": 160}
  why: >-
    The program takes a lever arm of 60 mm, where statics gives 1211 mm from the soil's reaction, so its pass becomes a
    failure. Ours follows the Eurocode's rule from memory; the DSTU's wording was not seen.
