# k of formula (5.1), by the depth in mm. The clause gives the end values for all depths beyond them.
document: dstu-156
clause: "5.3.2"
evidence: secondary
row_key: {name: h, between: linear, beyond: nearest}
rows:
  300: 1
  800: 0.65
