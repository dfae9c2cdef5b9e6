# Pairs of least width b and axis distance a, in mm.
document: en-fire
clause: Table 5.5
evidence: secondary
row_key: {name: minutes, between: refuse, beyond: refuse}
column_key: {name: entry}
columns: [b/1, a/1, b/2, a/2, b/3, a/3, b/4, a/4]
rows:
  30:  [ 80, 25, 120, 20, 160, 15, 200, 15]
  60:  [120, 40, 160, 35, 200, 30, 300, 25]
  90:  [150, 55, 200, 45, 300, 40, 400, 35]
  120: [200, 65, 240, 60, 300, 55, 500, 50]
  180: [240, 80, 300, 70, 400, 65, 600, 60]
  240: [280, 90, 350, 80, 500, 75, 700, 70]
