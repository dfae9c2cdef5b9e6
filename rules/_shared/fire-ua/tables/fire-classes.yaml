# A time counts as the class below it.
document: dbn-fire
clause: series of classes, as in DBN V.1.2-7
evidence: secondary
row_key: {name: minutes, between: lower, beyond: nearest}
rows: {0: 0, 15: 15, 30: 30, 45: 45, 60: 60, 90: 90, 120: 120, 150: 150, 180: 180, 240: 240}
