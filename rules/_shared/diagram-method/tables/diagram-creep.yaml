# φ^N of heavy and fine-grained concrete, ν_c, and C^N in 10⁻⁶ per MPa. The last row carries on "B60 and above".
# The manual does not say how to read between classes; it is done linearly.
document: diagram-manual
clause: "3.4.2, Table 3.3; 3.5, Table 3.7"
evidence: text
row_key: {name: B, between: linear, beyond: refuse}
column_key: {name: property}
columns: [phi_heavy, phi_fine, nu_c, C]
rows:
  12.5: [3.34, 3.26, 2.24, 163]
  15:   [3.29,    3, 1.87, 143]
  20:   [ 3.1, 2.82, 1.41, 115]
  30:   [2.73, 2.44, 0.97,  84]
  40:   [2.41, 2.14, 0.74,  67]
  50:   [1.95,  1.7, 0.74,  50]
  60:   [1.56, 1.38, 0.74,  39]
  100:  [1.56, 1.38, 0.74,  39]
