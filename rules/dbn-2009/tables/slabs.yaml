# Least thickness, and the axis distance of one-way slabs and of two-way slabs up to these ratios of spans, in mm.
document: en-fire
clause: Table 5.8
evidence: secondary
row_key: {name: minutes, between: refuse, beyond: refuse}
column_key: {name: entry}
columns: [h, one_way, two_way/1.5, two_way/2]
rows:
  30:  [ 60, 10, 10, 10]
  60:  [ 80, 20, 10, 15]
  90:  [100, 30, 15, 20]
  120: [120, 40, 20, 25]
  180: [150, 55, 30, 40]
  240: [175, 65, 40, 50]
