# Pairs of least width b and axis distance a, in mm.
document: en-fire
clause: Table 5.6
evidence: secondary
row_key: {name: minutes, between: refuse, beyond: refuse}
column_key: {name: entry}
columns: [b/1, a/1, b/2, a/2, b/3, a/3, b/4, a/4]
rows:
  30:  [ 80, 15, 160, 12, null, null, null, null]
  60:  [120, 25, 200, 12, null, null, null, null]
  90:  [150, 35, 250, 25, null, null, null, null]
  120: [200, 45, 300, 35,  450,   35,  500,   30]
  180: [240, 60, 400, 50,  550,   50,  600,   40]
  240: [280, 75, 500, 60,  650,   60,  700,   50]
