# By the humidity in %. The first row carries on "40 and less".
document: diagram-manual
clause: "3.7, Table 3.9"
evidence: text
row_key: {name: humidity, between: linear, beyond: refuse}
rows: {0: 1.29, 40: 1.29, 50: 1.14, 60: 1, 70: 0.87, 80: 0.73, 90: 0.56}
