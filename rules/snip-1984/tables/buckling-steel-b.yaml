# φ_sb for other layouts, up to a = 0.25h. Heavy concrete, by the long-term share of N and by l_0/h.
document: snip-guide
clause: "—"
evidence: secondary
row_key: {name: long_term_share, between: linear, beyond: refuse}
column_key: {name: l_0_h, between: linear, beyond: refuse}
columns: [6, 8, 10, 12, 14, 16, 18, 20]
rows:
  0:   [0.92, 0.92, 0.91, 0.89, 0.87, 0.84,  0.8, 0.75]
  0.5: [0.92, 0.91,  0.9, 0.87, 0.83, 0.79, 0.72, 0.65]
  1:   [0.92, 0.91, 0.89, 0.86,  0.8, 0.74, 0.66, 0.58]
