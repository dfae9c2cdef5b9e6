# Density over that at 20 °C.
document: en-fire
clause: "3.3.2"
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
rows: {20: 1, 115: 1, 200: 0.98, 400: 0.95, 1200: 0.88}
