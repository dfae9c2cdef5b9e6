# Minutes; 0 where no class is required. A cell with two choices holds the one for the spread group M0.
document: dbn-fire
clause: Table 1
evidence: recalled
row_key: {name: degree}
column_key: {name: role}
columns: [bearing_wall, self_bearing_wall, external_wall, partition, column, stair, floor, roof_slab, roof_beam]
rows:
  I:    [150, 90, 30, 30, 150, 60, 60, 30, 30]
  II:   [120, 60, 15, 15, 120, 60, 45, 15, 30]
  III:  [120, 60, 15, 15, 120, 60, 45,  0,  0]
  IIIa: [ 60, 30, 15, 15,  15, 60, 15, 15, 15]
  IIIb: [ 60, 30, 15, 15,  60, 45, 45, 15, 45]
  IV:   [ 30, 15, 15, 15,  30, 15, 15,  0,  0]
  IVa:  [ 30, 15, 15, 15,  15, 15, 15, 15, 15]
  V:    [  0,  0,  0,  0,   0,  0,  0,  0,  0]
