# m² of a fire compartment, by the greatest number of storeys; 0 where the degree is not permitted.
# From a tool for inspectors that names no edition. It disagrees with the edition of 2005.
document: dbn-buildings
clause: "residential buildings"
evidence: secondary
row_key: {name: degree}
column_key: {name: storeys, between: upper, beyond: refuse}
columns: [1, 2, 5, 9, 10, 25]
rows:
  I:    [6000, 5000, 5000, 5000, 2500, 2500]
  II:   [6000, 4000, 4000, 4000, 2200, 2200]
  III:  [1800, 1800, 1800,    0,    0,    0]
  IIIa: [2500,    0,    0,    0,    0,    0]
  IIIb: [1400, 1000,    0,    0,    0,    0]
  IV:   [1400, 1000,    0,    0,    0,    0]
  IVa:  [1000,    0,    0,    0,    0,    0]
  V:    [ 800,    0,    0,    0,    0,    0]
