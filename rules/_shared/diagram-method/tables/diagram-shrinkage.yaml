# The final shrinkage of heavy concrete, in 10⁻⁶.
document: diagram-manual
clause: "3.7, Table 3.9"
evidence: text
row_key: {name: B, between: linear, beyond: refuse}
rows: {12.5: 350, 15: 350, 20: 400, 30: 400, 40: 400, 50: 400, 60: 400}
