# ξ1, by the humidity in %. The first value is for 40 and less.
document: diagram-manual
clause: "3.4.2, Table 3.5"
evidence: text
row_key: {name: humidity, between: linear, beyond: nearest}
rows: {40: 1.27, 50: 1.13, 60: 1, 70: 0.87, 80: 0.73, 90: 0.6, 100: 0.47}
