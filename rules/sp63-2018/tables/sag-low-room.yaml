# As sag-high-room, for rooms up to 6 m high.
document: sp-20
clause: Table D.1, 2a
evidence: secondary
row_key: {name: span, between: linear, beyond: refuse}
rows: {1000: 8.3333, 3000: 20, 6000: 30, 12000: 48, 24000: 80}
