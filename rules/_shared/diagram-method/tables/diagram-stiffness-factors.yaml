# k2 of (4.44); the factor on long-term φb2 and 1/ν in humid air; and the manual's W_pl / W_red (4.31).
document: diagram-manual
clause: "4.3.2 and 4.3.3"
evidence: text
row_key: {name: factor}
rows: {k2_short: 1.5, k2_long: 1.25, humid: 0.8, plasticity: 1.7}
