# ξ, the bond of a tendon over that of a ribbed bar. A plain pretensioned tendon has no value.
document: en-1992
clause: Table 6.2
evidence: recalled
row_key: {name: surface}
column_key: {name: method}
columns: [pretensioned, post_tensioned]
rows:
  plain:    [null, 0.35]
  strand:   [0.6, 0.5]
  indented: [0.7, 0.6]
  ribbed:   [0.8, 0.7]
