# R_sw of wire and strand by diameter, MPa, as first issued; a later amendment changed them.
document: snip-84
clause: Table 23
evidence: secondary
row_key: {name: class}
column_key: {name: d, between: refuse, beyond: refuse}
columns: [3, 4, 5, 6, 7, 8, 9, 12, 14, 15]
rows:
  Vr-I:  [ 270,  265,  260, null, null, null, null, null, null, null]
  V-II:  [ 990,  940,  890,  835,  785,  730, null, null, null, null]
  Vr-II: [ 970,  915,  835,  785,  730,  680, null, null, null, null]
  K-7:   [null, null, null,  965, null, null,  915,  890, null,  865]
  K-19:  [null, null, null, null, null, null, null, null,  940, null]
