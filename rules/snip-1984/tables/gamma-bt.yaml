# Strength of heated normal-weight concrete.
document: textbook
clause: "strength of heated concrete"
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
column_key: {name: aggregate}
columns: [siliceous, calcareous]
rows:
  20:  [   1,    1]
  100: [0.85,  0.9]
  200: [0.95,    1]
  300: [0.85,  0.9]
  400: [ 0.7, 0.75]
  500: [0.55,  0.6]
  600: [0.35,  0.4]
  700: [ 0.2, 0.25]
  800: [0.05, 0.06]
