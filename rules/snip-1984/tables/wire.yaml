# High-strength wire and strand, MPa and mm.
document: snip-84
clause: Table 23, 29
evidence: secondary
row_key: {name: class}
column_key: {name: property}
columns: [R_sc, E_s, thickest]
rows:
  V-II:  [400, 200000,  8]
  Vr-II: [400, 200000,  8]
  K-7:   [400, 180000, 15]
  K-19:  [400, 180000, 14]
