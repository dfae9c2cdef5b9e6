# The least grade F under alternate freezing and thawing; 0 where none is required.
# Cold is below −20 down to −40 °C, and mild is below −5 down to −20 °C.
document: dbn-98
clause: Table 4.1(a)
evidence: text
row_key: {name: exposure}
column_key: {name: case}
columns: [cold CC3, cold CC2, cold CC1, mild CC3, mild CC2, mild CC1]
rows:
  XC4: [200, 150, 100, 150, 100, 75]
  XF3: [200, 150, 100, 150, 100, 75]
  XF4: [200, 150, 100, 150, 100, 75]
  XC2: [150, 100, 75, 75, 50, 0]
  XF1: [150, 100, 75, 75, 50, 0]
  XF2: [150, 100, 75, 75, 50, 0]
  XD1: [75, 50, 0, 75, 0, 0]
