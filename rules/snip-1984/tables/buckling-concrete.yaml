# φ_b. Heavy concrete, by the long-term share of N and by l_0/h.
document: snip-guide
clause: "—"
evidence: secondary
row_key: {name: long_term_share, between: linear, beyond: refuse}
column_key: {name: l_0_h, between: linear, beyond: refuse}
columns: [6, 8, 10, 12, 14, 16, 18, 20]
rows:
  0:   [0.93, 0.91, 0.91,  0.9, 0.89, 0.86, 0.83,  0.8]
  0.5: [0.92, 0.91,  0.9, 0.88, 0.85,  0.8, 0.73, 0.65]
  1:   [0.92, 0.91, 0.89, 0.86, 0.81, 0.74, 0.63, 0.55]
