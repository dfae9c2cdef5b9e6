# The constant of (3.12), and the root and the addend of (3.13): the manual's, and those of SP 63.13330.
document: diagram-manual
clause: "3.1.4"
evidence: text
column_evidence: {sp63: recalled}
row_key: {name: constant}
column_key: {name: diagram}
columns: [karpenko, sp63]
rows:
  base_ratio: [ 0.55,  0.6]
  root:       [    3,    5]
  addend:     [0.007, 0.07]
