# Empty where the category is 2 and cracks must close.
document: snip-84
clause: Table 2
evidence: recalled
row_key: {name: environment}
column_key: {name: steel group, between: refuse, beyond: refuse}
columns: [1, 2, 3]
rows:
  indoor: [0.3, 0.2, 0.1]
  indoor_humid: [0.3, 0.1, null]
  outdoor: [0.3, 0.1, null]
  ground: [0.3, 0.1, null]
  groundwater: [0.2, null, null]
