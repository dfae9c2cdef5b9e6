# The share of the moment that uneven shear carries, by c1/c2. The knots at 2 and 3 follow EN 1992-1-1.
document: dstu-156
clause: Table 4.1
evidence: secondary
row_key: {name: c1_c2, between: linear, beyond: nearest}
rows: {0.5: 0.45, 1: 0.6, 2: 0.7, 3: 0.8}
