# MPa. R_s is R_s,n / 1.2 by 6.2.8, rounded down, but for K1400 and K1500, whose printed values were seen.
document: sp-63
clause: Table 6.13, 6.14
evidence: secondary
row_key: {name: class}
column_key: {name: property}
columns: [R_s_n, R_s, E_s]
rows:
  Bp1200: [1200, 1000, 200000]
  Bp1300: [1300, 1083, 200000]
  Bp1400: [1400, 1166, 200000]
  Bp1500: [1500, 1250, 200000]
  Bp1600: [1600, 1333, 200000]
  K1400:  [1400, 1170, 195000]
  K1450:  [1450, 1208, 195000]
  K1500:  [1500, 1250, 195000]
