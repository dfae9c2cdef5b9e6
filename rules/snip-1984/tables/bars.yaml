# MPa. A-III is that of 10 to 40 mm. A-IIIv is drawn under control of elongation alone, A-IIIv-stress of stress too.
document: snip-84
clause: Table 19, 22, 29
evidence: secondary
row_key: {name: class}
column_key: {name: property}
columns: [R_s, R_sw, R_sc, R_s_ser, E_s]
rows:
  A-I:           [225, 175, 225,  235, 210000]
  A-II:          [280, 225, 280,  295, 210000]
  A-III:         [365, 290, 365,  390, 200000]
  A-IIIv-stress: [490, 390, 200,  540, 180000]
  A-IIIv:        [450, 360, 200,  540, 180000]
