# Pairs of least width b and axis distance a, in mm, with the least number of bars.
# Rows are load level and minutes; `one` is heated on one side at the level 0.7.
document: en-fire
clause: Table 5.2a
evidence: secondary
row_key: {name: case}
column_key: {name: entry}
columns: [b/1, a/1, bars/1, b/2, a/2, bars/2]
rows:
  0.2/30:  [ 200,   25,    4, null, null, null]
  0.2/60:  [ 200,   25,    4, null, null, null]
  0.2/90:  [ 200,   31,    4,  300,   25,    4]
  0.2/120: [ 250,   40,    4,  350,   35,    4]
  0.2/180: [ 350,   45,    8, null, null, null]
  0.2/240: [ 350,   61,    8, null, null, null]
  0.5/30:  [ 200,   25,    4, null, null, null]
  0.5/60:  [ 200,   36,    4,  300,   31,    4]
  0.5/90:  [ 300,   45,    4,  400,   38,    4]
  0.5/120: [ 350,   45,    8,  450,   40,    8]
  0.5/180: [ 350,   63,    8, null, null, null]
  0.5/240: [ 450,   75,    8, null, null, null]
  0.7/30:  [ 200,   32,    4,  300,   27,    4]
  0.7/60:  [ 250,   46,    4,  350,   40,    4]
  0.7/90:  [ 350,   53,    4,  450,   40,    8]
  0.7/120: [ 350,   57,    8,  450,   51,    8]
  0.7/180: [ 450,   70,    8, null, null, null]
  0.7/240: [null, null, null, null, null, null]
  one/30:  [ 155,   25,    4, null, null, null]
  one/60:  [ 155,   25,    4, null, null, null]
  one/90:  [ 155,   25,    4, null, null, null]
  one/120: [ 175,   35,    4, null, null, null]
  one/180: [ 230,   55,    4, null, null, null]
  one/240: [ 295,   70,    4, null, null, null]
