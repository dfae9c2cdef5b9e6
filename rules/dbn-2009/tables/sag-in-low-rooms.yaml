# As sag-in-view, for rooms up to 6 m high.
document: dstu-deflections
clause: Table 1, 2a
evidence: recalled
row_key: {name: span, between: linear, beyond: refuse}
rows:
  6000: 30  # l/200
  12000: 48  # l/250
  24000: 80  # l/300
