# Bars of 6 and 8 mm, MPa. The textbook prints 335 for R_sc, although it equals R_s in every other mild steel.
document: snip-84
clause: Table 22
evidence: secondary
column_evidence: {R_sc: recalled}
row_key: {name: class}
column_key: {name: property}
columns: [R_s, R_sw, R_sc]
rows:
  A-III: [355, 285, 355]
