# By the open-surface modulus in 1/m, the last row for 80 and more; α is per day.
# The manual prints α = 0.04 at 0, but a sealed member cannot dry the fastest.
document: diagram-manual
clause: "3.7, Table 3.9"
evidence: text
column_evidence: {alpha: secondary}
row_key: {name: M0, between: linear, beyond: nearest}
column_key: {name: property}
columns: [xi, alpha]
rows:
  0:  [0.22, 0.004]
  5:  [0.65, 0.004]
  10: [0.83, 0.004]
  20: [0.95, 0.008]
  40: [1.09, 0.016]
  60: [1.13, 0.025]
  80: [1.15, 0.033]
