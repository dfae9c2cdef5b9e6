# The least grade F where frost is only occasional; 0 where none is required.
document: dbn-98
clause: Table 4.1(a)
evidence: text
row_key: {name: exposure}
column_key: {name: case}
columns: [cold CC3, cold CC2, cold CC1, mild CC3, mild CC2, mild CC1]
rows:
  XC2: [100, 75, 0, 100, 0, 0]
  XC4: [100, 75, 0, 100, 0, 0]
  XC1: [100, 0, 0, 0, 0, 0]
  XC3: [100, 0, 0, 0, 0, 0]
