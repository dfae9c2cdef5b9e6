# The highest fire-spread group allowed: M0, M1 or M2.
document: dbn-fire
clause: Table 1
evidence: recalled
row_key: {name: degree}
column_key: {name: role}
columns: [bearing_wall, self_bearing_wall, external_wall, partition, column, stair, floor, roof_slab, roof_beam]
rows:
  I:    [0, 0, 0, 0, 0, 0, 0, 0, 0]
  II:   [0, 0, 0, 0, 0, 0, 0, 0, 0]
  III:  [0, 0, 1, 1, 0, 0, 1, 2, 2]
  IIIa: [0, 0, 1, 1, 0, 0, 0, 1, 0]
  IIIb: [1, 1, 1, 1, 1, 0, 1, 1, 1]
  IV:   [1, 1, 1, 1, 1, 1, 1, 2, 2]
  IVa:  [1, 1, 2, 1, 0, 0, 0, 2, 0]
  V:    [2, 2, 2, 2, 2, 2, 2, 2, 2]
