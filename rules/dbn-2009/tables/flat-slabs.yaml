# Least thickness and axis distance, in mm.
document: en-fire
clause: Table 5.9
evidence: secondary
row_key: {name: minutes, between: refuse, beyond: refuse}
column_key: {name: entry}
columns: [h, a]
rows:
  30:  [150, 10]
  60:  [180, 15]
  90:  [200, 25]
  120: [200, 35]
  180: [200, 45]
  240: [200, 50]
