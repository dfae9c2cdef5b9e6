# By the age in days at which moist curing ends: 7 and less, to 360 and more.
document: diagram-manual
clause: "3.7, Table 3.9"
evidence: text
row_key: {name: age, between: linear, beyond: nearest}
rows: {7: 1, 28: 0.95, 60: 0.93, 90: 0.92, 180: 0.91, 360: 0.9}
