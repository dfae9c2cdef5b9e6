# The greatest height in m and compartment in m², by degree and hazard class. Degrees IV and V were not found.
document: sp-2
clause: Table 6.8
evidence: recalled
row_key: {name: class}
column_key: {name: limit}
columns: [height, area]
rows:
  I/C0:   [75, 2500]
  II/C0:  [50, 2500]
  II/C1:  [28, 2200]
  III/C0: [28, 1800]
  III/C1: [15, 1800]
