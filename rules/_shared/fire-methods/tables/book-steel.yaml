# Strength of steel heated under stress. The book starts at 400 °C; the first column is added.
document: textbook
clause: "appendix 8"
evidence: secondary
row_key: {name: class}
column_key: {name: theta, between: linear, beyond: nearest}
columns: [20, 400, 450, 500, 550, 600, 650, 700, 750, 800]
rows:
  A-I:    [1,    1, 0.83,  0.66,  0.51, 0.37, 0.24, 0.15, 0.09, 0.05]
  A-II:   [1,    1,    1,  0.76,  0.52, 0.36, 0.23, 0.16,  0.1, 0.06]
  A-III:  [1,    1, 0.98,  0.79, 0.625, 0.46,  0.3, 0.18, 0.09, 0.05]
  At-III: [1,    1, 0.91,   0.7,  0.49, 0.33,  0.2, 0.13, 0.07, 0.03]
  A-IV:   [1, 0.97, 0.81,  0.64,   0.5, 0.35, 0.21,  0.1, 0.05, 0.02]
  A-V:    [1, 0.97, 0.79, 0.625,   0.4, 0.23, 0.11, 0.06, 0.03, 0.01]
  At-V:   [1,    1,    1,  0.69,  0.38, 0.15, 0.05, 0.01,    0,    0]
  Vr-II:  [1, 0.53, 0.42,  0.31,  0.22, 0.14, 0.08, 0.05, 0.03, 0.01]
