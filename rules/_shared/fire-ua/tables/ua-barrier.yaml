# Minutes, by the barrier's type. The table's number is from memory too.
document: dbn-fire
clause: Table 2
evidence: recalled
row_key: {name: barrier}
column_key: {name: type, between: refuse, beyond: refuse}
columns: [1, 2, 3, 4]
rows:
  wall:      [150, 60,   45, null]
  partition: [ 45, 15, null, null]
  floor:     [150, 60,   45,   15]
