# Minutes, by the barrier's type.
document: fz-123
clause: Table 23
evidence: secondary
row_key: {name: barrier}
column_key: {name: type, between: refuse, beyond: refuse}
columns: [1, 2, 3, 4]
rows:
  wall:      [150, 45, null, null]
  partition: [ 45, 15, null, null]
  floor:     [150, 60,   45,   15]
