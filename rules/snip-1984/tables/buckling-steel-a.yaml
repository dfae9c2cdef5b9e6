# φ_sb where a < 0.15h and under a third of the steel is in intermediate bars. Heavy concrete, by the long-term share of N and by l_0/h.
document: snip-guide
clause: "—"
evidence: secondary
row_key: {name: long_term_share, between: linear, beyond: refuse}
column_key: {name: l_0_h, between: linear, beyond: refuse}
columns: [6, 8, 10, 12, 14, 16, 18, 20]
rows:
  0:   [0.93, 0.92, 0.91,  0.9, 0.89, 0.87, 0.84, 0.81]
  0.5: [0.92, 0.92, 0.91,  0.9, 0.87, 0.84,  0.8, 0.75]
  1:   [0.92, 0.91,  0.9, 0.88, 0.86, 0.82, 0.77,  0.7]
