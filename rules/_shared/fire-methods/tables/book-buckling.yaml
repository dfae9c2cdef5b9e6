# φ, by the effective length over the side of the core.
document: textbook
clause: Table 10
evidence: secondary
row_key: {name: slenderness, between: linear, beyond: nearest}
rows: {8: 1, 10: 0.98, 12: 0.96, 14: 0.93, 16: 0.89, 18: 0.85, 20: 0.81, 22: 0.77, 24: 0.73, 26: 0.68, 28: 0.64, 30: 0.59, 32: 0.54, 34: 0.49, 36: 0.44}
