# Specific heat from 100 to 115 °C in J/(kg·K), by the moisture in per cent.
document: en-fire
clause: "3.3.2"
evidence: secondary
row_key: {name: moisture, between: linear, beyond: nearest}
rows: {0: 900, 1.5: 1470, 3: 2020}
