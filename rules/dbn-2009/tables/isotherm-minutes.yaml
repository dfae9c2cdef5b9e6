# How long the 500 °C isotherm method may be used, by the least width in mm.
document: en-fire
clause: Table B1
evidence: recalled
row_key: {name: width, between: lower, beyond: nearest}
rows: {0: 0, 90: 60, 120: 90, 160: 120, 200: 180, 280: 240}
