# Factors on the yield strength, the proportional limit and the modulus of hot-rolled and cold-worked bars.
document: en-fire
clause: Table 3.2a
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
column_key: {name: factor}
columns: [rolled/y, rolled/p, rolled/E, worked/y, worked/p, worked/E]
rows:
  20:   [   1,    1,    1,    1,    1,    1]
  100:  [   1,    1,    1,    1, 0.96,    1]
  200:  [   1, 0.81,  0.9,    1, 0.92, 0.87]
  300:  [   1, 0.61,  0.8,    1, 0.81, 0.72]
  400:  [   1, 0.42,  0.7, 0.94, 0.63, 0.56]
  500:  [0.78, 0.36,  0.6, 0.67, 0.44,  0.4]
  600:  [0.47, 0.18, 0.31,  0.4, 0.26, 0.24]
  700:  [0.23, 0.07, 0.13, 0.12, 0.08, 0.08]
  800:  [0.11, 0.05, 0.09, 0.11, 0.06, 0.06]
  900:  [0.06, 0.04, 0.07, 0.08, 0.05, 0.05]
  1000: [0.04, 0.02, 0.04, 0.05, 0.03, 0.03]
  1100: [0.02, 0.01, 0.02, 0.03, 0.02, 0.02]
  1200: [   0,    0,    0,    0,    0,    0]
