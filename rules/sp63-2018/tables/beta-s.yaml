# Modulus of heated steel: A240 to A500, A600 to A1000, and B500, wire and strand.
document: sp-468
clause: Table 5.6
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
column_key: {name: steel}
columns: [mild, strong, wire]
rows:
  20:  [   1,    1,    1]
  200: [0.92,  0.9, 0.94]
  300: [ 0.9, 0.85, 0.86]
  400: [0.85,  0.8, 0.77]
  500: [ 0.8, 0.76, 0.64]
  600: [0.77,  0.7, 0.55]
  700: [0.72, 0.66, 0.45]
  800: [0.65, 0.61, 0.35]
