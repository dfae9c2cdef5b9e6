# c_min,dur for prestressing steel, mm, in structural classes S1 to S6.
document: dbn-98
clause: Table 4.4
evidence: text
row_key: {name: exposure}
column_key: {name: S, between: refuse, beyond: refuse}
columns: [1, 2, 3, 4, 5, 6]
rows:
  X0:  [10, 10, 10, 10, 15, 20]
  XC1: [15, 15, 20, 25, 30, 35]
  XC2: [20, 25, 30, 35, 40, 45]
  XC3: [20, 25, 30, 35, 40, 45]
  XC4: [25, 30, 35, 40, 45, 50]
  XD1: [30, 35, 40, 45, 50, 55]
  XD2: [35, 40, 45, 50, 55, 60]
  XD3: [40, 45, 50, 55, 60, 65]
  XS1: [30, 35, 40, 45, 50, 55]
  XS2: [35, 40, 45, 50, 55, 60]
  XS3: [40, 45, 50, 55, 60, 65]
