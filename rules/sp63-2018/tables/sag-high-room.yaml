# The limit in mm by the span in mm, from l/120 to l/300. Interpolating the limit is stricter than its divisor.
document: sp-20
clause: Table D.1, 2a
evidence: secondary
row_key: {name: span, between: linear, beyond: refuse}
rows: {1000: 8.3333, 3000: 20, 6000: 30, 24000: 96, 36000: 120}
