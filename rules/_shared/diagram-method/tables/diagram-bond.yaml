# φls of (4.42), for concrete above B7.5 and for weaker.
document: diagram-manual
clause: "4.3.3, Table 4.3"
evidence: text
row_key: {name: steel}
column_key: {name: concrete}
columns: [strong, weak]
rows:
  smooth_or_wire: [  1, 0.7]
  ribbed:         [1.1, 0.8]
  long_term:      [0.8, 0.6]
