# Strength factor of wire and strand: the lower of the two classes, which transcriptions confuse. The last row is added.
document: en-fire
clause: Table 3.3
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
rows: {20: 1, 100: 0.99, 200: 0.87, 300: 0.7, 400: 0.46, 500: 0.22, 600: 0.1, 700: 0.06, 800: 0.04, 900: 0.02, 1000: 0}
