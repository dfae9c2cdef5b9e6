# Ultimate strain of heated siliceous concrete.
document: sp-468
clause: Table 5.5
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
rows: {20: 0.0035, 100: 0.0044, 200: 0.0061, 300: 0.0088, 400: 0.0114, 500: 0.0158}
