document: snip-84
clause: Table 2
evidence: recalled
row_key: {name: environment}
column_key: {name: steel group, between: refuse, beyond: refuse}
columns: [1, 2, 3]
rows:
  indoor: [0.4, 0.3, 0.2]
  indoor_humid: [0.4, 0.2, 0.2]
  outdoor: [0.4, 0.2, 0.2]
  ground: [0.4, 0.2, 0.2]
  groundwater: [0.3, 0.2, 0.1]
