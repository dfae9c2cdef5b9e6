# The greatest height in m, by degree and hazard class.
document: sp-2
clause: Table 6.9
evidence: secondary
row_key: {name: class}
rows: {I/C0: 50, II/C0: 50, II/C1: 28, III/C0: 15, III/C1: 12, IV/C0: 9, IV/C1: 6, IV/C2: 6, IV/C3: 6, V/C1: 6, V/C2: 6, V/C3: 6}
