# K in √s, by the dry density in kg/m³.
document: textbook
clause: Table 9
evidence: secondary
row_key: {name: density, between: linear, beyond: nearest}
rows: {1000: 33, 1500: 34.8, 2000: 36, 2300: 37.2, 2450: 39}
