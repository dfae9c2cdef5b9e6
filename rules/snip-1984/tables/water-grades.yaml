# Columns as in frost-grades. 0 means that no grade is required.
document: snip-84
clause: Table 9
evidence: recalled
row_key: {name: regime}
column_key: {name: winter and class, between: refuse, beyond: refuse}
columns: [11, 12, 13, 21, 22, 23, 31, 32, 33, 41, 42, 43]
rows:
  saturated: [6, 4, 2, 4, 2, 0, 2, 0, 0, 0, 0, 0]
  wetted: [4, 2, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0]
  occasional_saturated: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  occasional_dry: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
