# Minutes; 0 where no class is required.
document: fz-123
clause: Table 21
evidence: secondary
row_key: {name: degree}
column_key: {name: role}
columns: [bearing, external_wall, floor, roof_slab, roof_beam, stair_wall, stair]
rows:
  I:   [120, 30, 60, 30, 30, 120, 60]
  II:  [ 90, 15, 45, 15, 15,  90, 60]
  III: [ 45, 15, 45, 15, 15,  60, 45]
  IV:  [ 15, 15, 15, 15, 15,  45, 15]
  V:   [  0,  0,  0,  0,  0,   0,  0]
