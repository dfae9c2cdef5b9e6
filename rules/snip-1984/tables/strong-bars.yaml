# Bars with no yield plateau, MPa.
document: snip-84
clause: Table 19, 22, 29
evidence: secondary
row_key: {name: class}
column_key: {name: property}
columns: [R_s, R_sw, R_sc, R_s_ser, E_s]
rows:
  A-IV:   [510, 405, 450,  590, 190000]
  A-V:    [680, 545, 500,  785, 190000]
  A-VI:   [815, 650, 500,  980, 190000]
  At-VII: [980, 785, 500, 1175, 190000]
