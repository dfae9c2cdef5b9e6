deflection-slab:
  source: sp63-guide
  title: example 49, slab
  printed: {"κ, 1/km": 9.99}
  why: The guide uses an approximate table. OpenCS gets 9.33 from the code's formulas.
deflection-slab-guide-example-57:
  source: snip-guide
  title: example 57, slab
  printed: {"f, mm": 12.1}
  why: The guide's formula is approximate, and ARBAT gets 12.839. The modulus is assumed, and the factor for a thin slab is left out.
dbn-deflection-limit-15m:
  source: dstu-program
  title: limit for a span of 15 m
  printed: {"Limit, mm": 66.67}
  why: The program interpolates the divisor, and normcheck the limit, which is stricter. The standard's wording was not seen.
dbn-uncracked-deflection: {source: theory, direct: true, title: uncracked spans and cantilevers}
dbn-cracked-deflection: {title: "Cracked beam with creep, to the DSTU"}
constructed-deflection-cracked-beam: {title: "Cracked beam, to the SNiP"}
