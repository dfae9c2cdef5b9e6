# c_min,dur for reinforcing steel, mm, in structural classes S1 to S6.
document: dbn-98
clause: Table 4.3
evidence: text
row_key: {name: exposure}
column_key: {name: S, between: refuse, beyond: refuse}
columns: [1, 2, 3, 4, 5, 6]
rows:
  X0:  [10, 10, 10, 10, 10, 20]
  XC1: [10, 10, 10, 15, 20, 25]
  XC2: [10, 15, 20, 25, 30, 35]
  XC3: [10, 15, 20, 25, 30, 35]
  XC4: [15, 20, 25, 30, 35, 40]
  XD1: [20, 25, 30, 35, 40, 45]
  XD2: [25, 30, 35, 40, 45, 50]
  XD3: [30, 35, 40, 45, 50, 55]
  XS1: [20, 25, 30, 35, 40, 45]
  XS2: [25, 30, 35, 40, 45, 50]
  XS3: [30, 35, 40, 45, 50, 55]
