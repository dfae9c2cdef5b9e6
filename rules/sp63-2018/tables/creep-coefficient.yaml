# φ_b,cr by the humidity of the air and the class B. A surveyed strength between classes takes the weaker one.
document: sp-63
clause: Table 6.12
evidence: secondary
row_key: {name: air}
column_key: {name: B, between: lower, beyond: refuse}
columns: [10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 100]
rows:
  humid:  [2.8, 2.4, 2.0, 1.8, 1.6, 1.5, 1.4, 1.3, 1.2, 1.1, 1.0, 1.0]
  normal: [3.9, 3.4, 2.8, 2.5, 2.3, 2.1, 1.9, 1.8, 1.6, 1.5, 1.4, 1.4]
  dry:    [5.6, 4.8, 4.0, 3.6, 3.2, 3.0, 2.8, 2.6, 2.4, 2.2, 2.0, 2.0]
