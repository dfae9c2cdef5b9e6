# Thermal expansion of concrete, in 10⁻⁶ per K.
document: sp-468
clause: Table 5.3
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
column_key: {name: aggregate}
columns: [siliceous, calcareous]
rows:
  20:  [   9,   10]
  100: [   9,   10]
  300: [   8,    9]
  500: [  11,   12]
  700: [14.5, 15.5]
