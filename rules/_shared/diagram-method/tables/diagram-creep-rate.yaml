# γ1 per day, and d for loading at 7 and at 28 days, by the open-surface modulus in 1/m.
# The manual prints 0.08 at 30; only 0.008 makes the age function 1 at 28 days.
document: diagram-manual
clause: "3.4.2, Table 3.4"
evidence: text
column_evidence: {gamma_1: secondary}
row_key: {name: M0, between: linear, beyond: nearest}
column_key: {name: property}
columns: [gamma_1, d_7, d_28]
rows:
  10: [0.004, 0.752, 0.625]
  20: [0.006, 0.842,   0.7]
  30: [0.008, 0.942, 0.785]
  40: [ 0.01, 1.052, 0.875]
