# Strains of concrete under long-term load, by the humidity of the air: above 75 %, 40 to 75 %, below 40 %.
document: sp-63
clause: Table 6.10
evidence: secondary
row_key: {name: air}
column_key: {name: strain}
columns: [eps_b0, eps_b2, eps_b1_red, eps_bt0, eps_bt2, eps_bt1_red]
rows:
  humid:  [0.0030, 0.0042, 0.0024, 0.00021, 0.00027, 0.00019]
  normal: [0.0034, 0.0048, 0.0028, 0.00024, 0.00031, 0.00022]
  dry:    [0.0040, 0.0056, 0.0034, 0.00028, 0.00036, 0.00026]
