# Partial factor by class and bar diameter: up to 22 mm, and over 22 up to 40 mm.
document: dbn-98
clause: Table 2.1
evidence: secondary
row_key: {name: class}
column_key: {name: d, between: upper, beyond: refuse}
columns: [2, 22, 40]
rows:
  A240C: [1.05, 1.05, 1.05]
  A400C: [ 1.1,  1.1,  1.1]
  A500C: [1.15, 1.15,  1.2]
  B500:  [ 1.2,  1.2,  1.2]
