# The steel along a panel's long side over that along its short one. At 1.5 the printed 0.65 breaks the sequence.
document: diagram-manual
clause: "7.3.3, Table 7.2"
evidence: text
row_key: {name: aspect, between: linear, beyond: refuse}
column_key: {name: limit}
columns: [least, most]
rows:
  1: [0.8, 1]
  1.1: [0.7, 0.9]
  1.2: [0.6, 0.8]
  1.3: [0.5, 0.7]
  1.4: [0.4, 0.6]
  1.5: [0.35, 0.55]
  1.6: [0.3, 0.5]
  1.7: [0.25, 0.45]
  1.8: [0.2, 0.4]
  1.9: [0.2, 0.35]
  2: [0.15, 0.2]
  3: [0.15, 0.2]
