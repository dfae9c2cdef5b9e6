# Tens of a column: a winter below -40, -20 or -5 °C, or milder. Units: the class of importance. 0 means no requirement.
document: snip-84
clause: Table 9
evidence: recalled
row_key: {name: regime}
column_key: {name: winter and class, between: refuse, beyond: refuse}
columns: [11, 12, 13, 21, 22, 23, 31, 32, 33, 41, 42, 43]
rows:
  saturated: [300, 200, 150, 200, 150, 100, 150, 100, 75, 100, 75, 50]
  wetted: [200, 150, 100, 100, 75, 50, 75, 50, 35, 50, 35, 25]
  occasional_saturated: [150, 100, 75, 75, 50, 35, 50, 35, 25, 35, 25, 0]
  occasional_dry: [75, 50, 35, 50, 35, 25, 35, 25, 15, 25, 15, 0]
