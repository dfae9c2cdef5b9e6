# Strength of heated steel: A240 to A500, A600 to A1000, and B500, wire and strand.
# The rows for single grades of A500C are higher, and a model does not name the grade.
document: sp-468
clause: Table 5.6
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
column_key: {name: steel}
columns: [mild, strong, wire]
rows:
  20:  [   1,    1,    1]
  200: [   1,    1,    1]
  300: [   1, 0.96,  0.9]
  400: [0.85,  0.8, 0.65]
  500: [ 0.6, 0.55, 0.35]
  600: [0.37,  0.3, 0.15]
  700: [0.22, 0.12, 0.05]
  800: [ 0.1, 0.08, 0.02]
