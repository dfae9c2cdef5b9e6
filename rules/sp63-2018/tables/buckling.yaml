# φ by l_0/h: under short-term load, and under long-term load by the class of concrete.
document: sp-63
clause: Table 8.1
evidence: secondary
row_key: {name: case}
column_key: {name: l_0_h, between: linear, beyond: refuse}
columns: [6, 10, 15, 20]
rows:
  short:   [0.90, 0.90, 0.875, 0.85]
  B20-B55: [0.92, 0.90, 0.83, 0.70]
  B60:     [0.91, 0.89, 0.80, 0.65]
  B80:     [0.90, 0.88, 0.79, 0.64]
