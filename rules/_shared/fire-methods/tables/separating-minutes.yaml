# E and I in minutes, by the thickness of a slab or a wall in mm.
document: en-fire
clause: Table 5.3, 5.8
evidence: secondary
row_key: {name: thickness, between: lower, beyond: nearest}
rows: {0: 0, 60: 30, 80: 60, 100: 90, 120: 120, 150: 180, 175: 240}
