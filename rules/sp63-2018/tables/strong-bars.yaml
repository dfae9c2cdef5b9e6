# MPa. Under short-term load R_sc is 400.
document: sp-63
clause: Table 6.13, 6.14
evidence: secondary
row_key: {name: class}
column_key: {name: property}
columns: [R_s_n, R_s, R_sc_long]
rows:
  A600:  [ 600, 520, 470]
  A800:  [ 800, 695, 500]
  A1000: [1000, 870, 500]
