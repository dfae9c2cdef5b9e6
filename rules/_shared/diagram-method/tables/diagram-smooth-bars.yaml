# The classes of bar that have no ribs are marked 1. A class that is not listed has them.
document: diagram-manual
clause: "4.3.3, Table 4.3"
evidence: text
row_key: {name: class}
rows: {A240: 1, A240C: 1, A-I: 1}
