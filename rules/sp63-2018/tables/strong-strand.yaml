# R_s,n in MPa. 6.2.4 names these classes, but their rows were not seen; the name is taken as the strength.
document: sp-63
clause: Table 6.13
evidence: recalled
row_key: {name: class}
rows: {K1550: 1550, K1650: 1650, K1750: 1750, K1850: 1850, K1900: 1900}
