# m² of a fire compartment, by the greatest number of storeys; 0 where the degree is not permitted.
document: dbn-buildings
clause: "residential buildings, edition of 2005"
evidence: recalled
row_key: {name: degree}
column_key: {name: storeys, between: upper, beyond: refuse}
columns: [1, 2, 5, 9, 10, 25]
rows:
  I:    [2200, 2200, 2200, 2200, 2200, 2200]
  II:   [2200, 2200, 2200, 2200, 2200,    0]
  III:  [1800, 1800, 1800,    0,    0,    0]
  IIIa: [1800,    0,    0,    0,    0,    0]
  IIIb: [1400, 1000,    0,    0,    0,    0]
  IV:   [1400, 1000,    0,    0,    0,    0]
  IVa:  [1200,  800,    0,    0,    0,    0]
  V:    [1200,  800,    0,    0,    0,    0]
