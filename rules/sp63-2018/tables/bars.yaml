# MPa, as reworded by Amendment 1.
document: sp-63
clause: Table 6.13, 6.14
evidence: secondary
row_key: {name: class}
column_key: {name: property}
columns: [R_s_n, R_s, R_sc_long, R_sc_short]
rows:
  A240:  [240, 210, 210, 210]
  A400:  [390, 340, 340, 340]
  A500:  [500, 435, 435, 400]
  B500:  [500, 415, 415, 380]
  Bp500: [500, 415, 390, 360]
