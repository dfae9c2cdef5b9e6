# Factors on φ^N, C^N, the shrinkage and the modulus. Those of a stiff mix on creep hold up to B50.
document: diagram-manual
clause: "notes to Tables 3.4, 3.7 and 3.9"
evidence: text
row_key: {name: feature}
column_key: {name: value}
columns: [phi, C, shrinkage, modulus]
rows:
  stiff:       [0.9,  0.9, 0.85,   1]
  heat_cured:  [0.8,  0.9,    1, 0.9]
  slag:        [  1, 1.15,    1,   1]
  pozzolanic:  [  1, 1.35,    1,   1]
  limestone:   [  1, 0.85,    1,   1]
  plasticiser: [  1,    1, 1.15,   1]
  fine:        [  1,    1,  1.6,   1]
