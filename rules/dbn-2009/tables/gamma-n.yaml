# Persistent situations, first group by the member's category (А, Б, В), then the second group and accidents.
document: dbn-reliability
clause: Table 5
evidence: secondary
row_key: {name: consequence_class}
column_key: {name: case}
columns: [A, B, V, sls, accidental]
rows:
  CC1: [   1, 0.975, 0.95,  0.95,  0.95]
  CC2: [ 1.1,  1.05,    1, 0.975, 0.975]
  CC3: [1.25,   1.2, 1.15,     1,  1.05]
