# The least grade W under alternate freezing and thawing; 0 where none is required.
document: dbn-98
clause: Table 4.1(a)
evidence: text
row_key: {name: exposure}
column_key: {name: case}
columns: [cold CC3, cold CC2, cold CC1, mild CC3, mild CC2, mild CC1]
rows:
  XC4: [4, 2, 0, 2, 0, 0]
  XF3: [4, 2, 0, 2, 0, 0]
  XF4: [4, 2, 0, 2, 0, 0]
  XC2: [2, 0, 0, 0, 0, 0]
  XF1: [2, 0, 0, 0, 0, 0]
  XF2: [2, 0, 0, 0, 0, 0]
  XD1: [0, 0, 0, 0, 0, 0]
