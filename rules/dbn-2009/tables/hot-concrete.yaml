# The strength factor for each aggregate, and the strains. The strains of 1100 °C are held at 1200.
document: en-fire
clause: Table 3.1
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
column_key: {name: property}
columns: [siliceous, calcareous, eps_c1, eps_cu1]
rows:
  20:   [   1,    1, 0.0025,   0.02]
  100:  [   1,    1,  0.004, 0.0225]
  200:  [0.95, 0.97, 0.0055,  0.025]
  300:  [0.85, 0.91,  0.007, 0.0275]
  400:  [0.75, 0.85,   0.01,   0.03]
  500:  [ 0.6, 0.74,  0.015, 0.0325]
  600:  [0.45,  0.6,  0.025,  0.035]
  700:  [ 0.3, 0.43,  0.025, 0.0375]
  800:  [0.15, 0.27,  0.025,   0.04]
  900:  [0.08, 0.15,  0.025, 0.0425]
  1000: [0.04, 0.06,  0.025,  0.045]
  1100: [0.01, 0.02,  0.025, 0.0475]
  1200: [   0,    0,  0.025, 0.0475]
