# The limit in mm by span, in rooms up to 6 m high: l/120, l/150, l/200, l/250, l/300.
document: snip-loads
clause: Table 19
evidence: recalled
row_key: {name: span, between: linear, beyond: refuse}
rows: {0: 0, 1000: 8.3333, 3000: 20, 6000: 30, 12000: 48, 24000: 80, 300000: 1000}
