# R_sw in MPa.
document: sp-63
clause: Table 6.15
evidence: text
row_key: {name: class}
rows: {A240: 170, A400: 280, A500: 300, B500: 300}
