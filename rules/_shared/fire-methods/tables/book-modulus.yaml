# Modulus of heated steel. The book needs it and has none, so it is that of hot-rolled bars in the Eurocode.
document: en-fire
clause: Table 3.2a
evidence: recalled
row_key: {name: theta, between: linear, beyond: nearest}
rows: {20: 1, 100: 1, 200: 0.9, 300: 0.8, 400: 0.7, 500: 0.6, 600: 0.31, 700: 0.13, 800: 0.09}
