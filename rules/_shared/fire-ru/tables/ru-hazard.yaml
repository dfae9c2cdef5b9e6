# The highest hazard class of a member, K0 to K3, by that of the building. The table's number is from memory.
document: fz-123
clause: Table 22
evidence: secondary
row_key: {name: hazard_class}
column_key: {name: member}
columns: [bar, external_wall, plate, stair_wall, stair]
rows:
  C0: [0, 0, 0, 0, 0]
  C1: [1, 2, 1, 0, 0]
  C2: [3, 3, 2, 1, 1]
  C3: [3, 3, 3, 1, 3]
