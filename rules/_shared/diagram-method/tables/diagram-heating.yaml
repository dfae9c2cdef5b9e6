# Factors on the strengths under short and long heating, and on the modulus. The first row is added.
# The 0.81 at 70 °C breaks its trend, and is as printed.
document: diagram-manual
clause: "3.6, Table 3.8"
evidence: text
row_key: {name: temperature, between: linear, beyond: refuse}
column_key: {name: factor}
columns: [gamma_b_short, gamma_b_long, gamma_bt_short, gamma_bt_long, beta_b]
rows:
  20:  [   1,    1,    1,    1,    1]
  50:  [0.84, 0.94, 0.82, 0.97, 0.83]
  70:  [0.76, 0.81, 0.76, 0.94, 0.76]
  100: [0.72, 0.89,  0.7,  0.9, 0.68]
  150: [ 0.7,  0.9,  0.7, 0.85, 0.61]
  200: [0.76,    1, 0.79, 0.85, 0.58]
