# φ of plain concrete under long-term load, by l_0/h.
document: sp-63
clause: Table 7.1
evidence: secondary
row_key: {name: l_0_h, between: linear, beyond: refuse}
rows: {6: 0.92, 10: 0.90, 15: 0.80, 20: 0.60}
