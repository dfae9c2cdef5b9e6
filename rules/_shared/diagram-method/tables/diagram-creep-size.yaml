# By the open-surface modulus in 1/m. ξ2 is irregular from 30 to 40, as printed. The last row is for 60 and more.
document: diagram-manual
clause: "3.4.2, Table 3.6"
evidence: text
row_key: {name: M0, between: linear, beyond: nearest}
column_key: {name: factor}
columns: [xi_2, xi_3]
rows:
  0:  [0.51, 0.89]
  5:  [0.65, 0.89]
  10: [0.76, 0.89]
  20: [0.93,    1]
  30: [   1, 1.13]
  40: [1.22, 1.27]
  60: [1.27, 1.27]
