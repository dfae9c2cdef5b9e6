# The least grade F by the upper bound of the indoor humidity in %; 0 where none is required.
document: dbn-98
clause: Table 4.1(b)
evidence: text
row_key: {name: humidity, between: upper, beyond: refuse}
column_key: {name: case}
columns: [cold CC3, cold CC2, cold CC1, mild CC3, mild CC2, mild CC1]
rows:
  0:   [0, 0, 0, 0, 0, 0]
  60:  [0, 0, 0, 0, 0, 0]
  75:  [50, 0, 0, 0, 0, 0]
  100: [100, 75, 50, 75, 50, 0]
