# MPa. Links work at the lower strength f_ywd. The number of the standard's table was not confirmed.
document: dstu-156
clause: classes of reinforcing steel
evidence: secondary
column_evidence: {f_ywd: recalled}
row_key: {name: class}
column_key: {name: property}
columns: [f_yk, f_ywd, E_s, eps_ud]
rows:
  A240C: [240, 170, 210000, 0.025]
  A400C: [400, 285, 210000, 0.025]
  A500C: [500, 300, 200000,  0.02]
  B500:  [500, 300, 190000, 0.012]
