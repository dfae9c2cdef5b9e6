# MPa and mm. Its R_sc equals its R_s.
document: snip-84
clause: Table 29
evidence: secondary
row_key: {name: class}
column_key: {name: property}
columns: [E_s, thickest]
rows:
  Vr-I: [170000, 5]
