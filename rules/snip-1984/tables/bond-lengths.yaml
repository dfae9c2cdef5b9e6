# The length is (omega·Rs/Rb + delta_lambda)·d, and at least lambda·d and `least` mm.
document: snip-84
clause: Table 37
evidence: recalled
row_key: {name: case}
column_key: {name: value}
columns: [omega, delta_lambda, lambda, least]
rows:
  ribbed_tension: [0.70, 11, 20, 250]
  ribbed_compression: [0.50, 8, 12, 200]
  ribbed_lap_tension: [0.90, 11, 20, 250]
  ribbed_lap_compression: [0.65, 8, 15, 200]
  plain_tension: [1.20, 11, 20, 250]
  plain_compression: [0.80, 8, 15, 200]
  plain_lap_tension: [1.55, 11, 20, 250]
  plain_lap_compression: [1.00, 8, 15, 200]
