# Strength of heated concrete. Two transcriptions give 0 and 0.1 for siliceous concrete at 800 °C; the lower is taken.
document: sp-468
clause: Table 5.1
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
column_key: {name: aggregate}
columns: [siliceous, calcareous]
rows:
  20:  [   1,    1]
  200: [0.98,    1]
  300: [0.95, 0.95]
  400: [0.85,  0.9]
  500: [ 0.8, 0.85]
  600: [ 0.6, 0.65]
  700: [ 0.2,  0.3]
  800: [   0, 0.15]
