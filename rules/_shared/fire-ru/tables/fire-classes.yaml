# A time counts as the class below it.
document: fz-123
clause: series of classes
evidence: secondary
row_key: {name: minutes, between: lower, beyond: nearest}
rows: {0: 0, 15: 15, 30: 30, 45: 45, 60: 60, 90: 90, 120: 120, 150: 150, 180: 180, 240: 240, 360: 360}
