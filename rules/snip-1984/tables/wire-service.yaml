# R_s_ser of wire and strand by diameter, MPa, as first issued; a later amendment changed them.
document: snip-84
clause: Table 20
evidence: secondary
row_key: {name: class}
column_key: {name: d, between: refuse, beyond: refuse}
columns: [3, 4, 5, 6, 7, 8, 9, 12, 14, 15]
rows:
  Vr-I:  [ 410,  405,  395, null, null, null, null, null, null, null]
  V-II:  [1490, 1410, 1335, 1255, 1175, 1100, null, null, null, null]
  Vr-II: [1460, 1370, 1255, 1175, 1100, 1020, null, null, null, null]
  K-7:   [null, null, null, 1450, null, null, 1370, 1335, null, 1295]
  K-19:  [null, null, null, null, null, null, null, null, 1410, null]
