# Strength factor of bars in compression, or strained less than 2 %, in the simplified methods.
document: en-fire
clause: "4.2.4.3"
evidence: recalled
row_key: {name: theta, between: linear, beyond: nearest}
rows: {20: 1, 100: 1, 400: 0.7, 500: 0.57, 700: 0.1, 1200: 0}
