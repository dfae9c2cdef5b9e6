# m² of a fire compartment, by degree and hazard class and the greatest number of storeys; 0 is not permitted.
document: sp-2
clause: Table 6.9
evidence: secondary
row_key: {name: class}
column_key: {name: storeys, between: upper, beyond: refuse}
columns: [1, 2, 3, 5, 9, 16]
rows:
  I/C0:   [6000, 5000, 5000, 5000, 5000, 2500]
  II/C0:  [6000, 4000, 4000, 4000, 4000, 2200]
  II/C1:  [5000, 3000, 3000, 2000, 1200,    0]
  III/C0: [3000, 2000, 2000, 1200,    0,    0]
  III/C1: [2000, 1400, 1200,  800,    0,    0]
  IV/C0:  [2000, 1400,    0,    0,    0,    0]
  IV/C1:  [2000, 1400,    0,    0,    0,    0]
  IV/C2:  [1200,  800,    0,    0,    0,    0]
  IV/C3:  [1200,  800,    0,    0,    0,    0]
  V/C1:   [1200,  800,    0,    0,    0,    0]
  V/C2:   [1200,  800,    0,    0,    0,    0]
  V/C3:   [1200,  800,    0,    0,    0,    0]
