# The limit in mm by the span in mm. The limit is interpolated, which is stricter than interpolating its divisor.
document: dstu-deflections
clause: Table 1, 2a
evidence: secondary
row_key: {name: span, between: linear, beyond: refuse}
rows:
  1000: 8.3333  # l/120
  3000: 20  # l/150
  6000: 30  # l/200
  24000: 96  # l/250
  36000: 120  # l/300
