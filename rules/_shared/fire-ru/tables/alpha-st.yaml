# Thermal expansion of steel, in 10⁻⁶ per K.
document: sp-468
clause: Table 5.7
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
rows: {20: 11.5, 100: 12, 200: 12.5, 300: 13, 400: 13.5, 500: 14, 600: 14.5, 700: 15, 800: 15.5}
