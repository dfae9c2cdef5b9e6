document: snip-84
clause: Table 2
evidence: recalled
row_key: {name: environment}
column_key: {name: steel group, between: refuse, beyond: refuse}
columns: [1, 2, 3]
rows:
  indoor: [3, 3, 3]
  indoor_humid: [3, 3, 2]  # not in the table; taken as outdoors
  outdoor: [3, 3, 2]
  ground: [3, 3, 2]
  groundwater: [3, 2, 2]
