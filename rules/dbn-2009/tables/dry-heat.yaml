# Specific heat of dry concrete in J/(kg·K).
document: en-fire
clause: "3.3.2"
evidence: secondary
row_key: {name: theta, between: linear, beyond: nearest}
rows: {20: 900, 100: 900, 200: 1000, 400: 1100, 1200: 1100}
