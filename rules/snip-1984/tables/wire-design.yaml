# R_s of wire and strand by diameter, MPa, as first issued; a later amendment changed them.
document: snip-84
clause: Table 23
evidence: secondary
row_key: {name: class}
column_key: {name: d, between: refuse, beyond: refuse}
columns: [3, 4, 5, 6, 7, 8, 9, 12, 14, 15]
rows:
  Vr-I:  [ 375,  365,  360, null, null, null, null, null, null, null]
  V-II:  [1240, 1180, 1110, 1050,  980,  915, null, null, null, null]
  Vr-II: [1215, 1145, 1045,  980,  915,  850, null, null, null, null]
  K-7:   [null, null, null, 1210, null, null, 1145, 1110, null, 1080]
  K-19:  [null, null, null, null, null, null, null, null, 1175, null]
